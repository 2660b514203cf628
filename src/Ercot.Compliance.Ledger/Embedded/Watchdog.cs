using System.Diagnostics;
using System.Runtime.Versioning;

namespace Ercot.Compliance.Ledger.Embedded;

/// <summary>
/// A shell that waits for this process to leave or be killed, and then stops the server if nobody else uses it. It takes the locks itself,
/// so killing the program never leaves a stop half done.
/// </summary>
[SupportedOSPlatform("linux")]
internal sealed class Watchdog(string controlLock, string usersLock, string clusterFolder) : IDisposable
{
    // The process id and the port in postmaster.pid mean something only if that process works in this very folder, in our namespaces.
    // Root in a container may not look at another account's process, but may become that account.
    private const string Here = """
        cd "$0" && [ -e PG_VERSION ] || exit 1
        same='[ /proc/$p/cwd -ef . ] && [ /proc/$p/ns/pid -ef /proc/self/ns/pid ] && [ /proc/$p/ns/net -ef /proc/self/ns/net ]'
        here() {
            read -r p <postmaster.pid && read -r name <"/proc/$p/comm" && [ "$name" = postgres ] &&
                { eval "$same" || p=$p setpriv $(stat -c '--reuid=%u --regid=%g' "/proc/$p") --clear-groups sh -c "$same"; }
        }

        """;

    // A server that was only just started has its lock and no process id yet. One of the first release has no lock to wait for.
    private const string Stopping = Here + """
        pause() { [ $((n += 1)) -le 600 ] && sleep 0.1; }
        n=0
        until [ -s postmaster.pid ] || flock -ns PG_VERSION true; do pause || exit; done
        here && kill -INT "$p" && flock -s -w 60 PG_VERSION true || exit
        while here; do pause || exit; done
        """;

    // Standard input closes without a line when this process was killed, and its locks may go a moment later.
    private const string Waiting = """
        trap '' HUP INT PIPE TERM
        read -r _ || sleep 1
        exec flock "$1" flock -n "$2" sh -c "$3" "$4"
        """;

    private Process? shell;

    /// <summary>Whether the cluster's server runs where we can reach and signal it.</summary>
    public static bool Sees(string clusterFolder) => Subprocess.Run("/bin/sh", null, "-c", Here + "here", clusterFolder).ExitCode == 0;

    /// <summary>Stops a server that it <see cref="Sees"/>, and no other.</summary>
    public static void Stop(string clusterFolder) => Subprocess.Run("/bin/sh", null, "-c", Stopping, clusterFolder);

    public void Watch() => shell ??= Process.Start(
        new ProcessStartInfo("/bin/sh", ["-c", Waiting, "watchdog", controlLock, usersLock, Stopping, clusterFolder])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });

    /// <summary>The caller has given up its locks.</summary>
    public void Dispose()
    {
        if (shell is { HasExited: true })
        {
            shell.Dispose();
            shell = null;
            Watch();
        }

        using var leaving = shell;
        shell = null;
        leaving?.StandardInput.WriteLine();
        leaving?.WaitForExit();
    }
}
