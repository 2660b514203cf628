using Ercot.Compliance.Ledger.Embedded;

namespace Ercot.Compliance.Tests.Embedded;

/// <summary>What <c>docker run --volume</c> gives a command: the same files, and processes, shared memory and a network of its own.</summary>
internal static class Container
{
    public const string Needs = "It needs unshare, ip, and the right to make namespaces.";

    /// <summary>Goes before a command. Killing it kills everything inside.</summary>
    public static string[] Launcher { get; } =
    [
        "unshare", .. Environment.IsPrivilegedProcess ? Array.Empty<string>() : ["--map-current-user", "--keep-caps"],
        "--pid", "--ipc", "--net", "--mount", "--fork", "--mount-proc", "--kill-child",
        "sh", "-c", """PATH=$PATH:/usr/sbin:/sbin ip link set lo up && exec "$@" """, "container",
    ];

    public static bool IsPossible { get; } = Subprocess.Run(Launcher[0], null, [.. Launcher[1..], "true"]).ExitCode == 0;
}
