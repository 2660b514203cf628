using System.Diagnostics;
using System.Text.Json;
using Ercot.Compliance.Ledger.Embedded;

namespace Ercot.Compliance.Tests.Harness;

internal sealed record Ran(int ExitCode, string Output, string Error)
{
    public JsonElement Json => JsonElement.Parse(Output);
}

/// <summary>The built program, run as a user runs it, in a scratch folder and with only the settings that the test gives it.</summary>
internal sealed class CliUser : IDisposable
{
    // ops/test names the ahead-of-time build, which starts in half the time.
    private string programFolder = Environment.GetEnvironmentVariable("ERCOT_COMPLIANCE_TESTED_BUILD") ?? AppContext.BaseDirectory;
    private string? account;

    public ScratchFolder Folder { get; } = new();

    public Dictionary<string, string> Variables { get; } = [];

    /// <summary>Goes before the command.</summary>
    public string[] Launcher { get; set; } = [];

    public string Data => Folder["data"];

    /// <summary>A user whose ledger is a new database on the shared server, which saves creating a cluster.</summary>
    public static async Task<CliUser> OnServerAsync() => new() { Variables = { ["ERCOT_COMPLIANCE_DB"] = await TestServer.NewDatabaseAsync() } };

    /// <summary>When the tests run as root, runs a copy of the program as nobody from here on.</summary>
    public void BecomeOrdinary()
    {
        if (!OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess)
        {
            Subprocess.Run("cp", null, "-R", programFolder, Folder["program"]).EnsureSuccess();
            (programFolder, account) = (Folder["program"], "nobody");
            ClusterAccount.Give(Folder.Path, account);
        }
    }

    public Process Start(params string[] arguments)
    {
        string[] host = [.. Launcher, Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet"];
        var start = new ProcessStartInfo(host[0], [.. host[1..], Path.Combine(programFolder, "ercot-compliance.dll"), .. arguments])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = Folder.Path,
            UserName = account,
        };
        foreach (var name in start.Environment.Keys.Where(name => name.StartsWith("ERCOT_COMPLIANCE_", StringComparison.Ordinal)).ToList())
        {
            start.Environment.Remove(name);
        }

        start.Environment["ERCOT_COMPLIANCE_DATA"] = Data;
        foreach (var (name, value) in Variables)
        {
            start.Environment[name] = value;
        }

        return Process.Start(start)!;
    }

    public async Task<Ran> TryAsync(params string[] arguments)
    {
        using var process = Start(arguments);
        process.StandardInput.Close();
        var (output, error) = (process.StandardOutput.ReadToEndAsync(Cancellation), process.StandardError.ReadToEndAsync(Cancellation));
        await process.WaitForExitAsync(Cancellation);
        return new(process.ExitCode, await output, await error);
    }

    /// <summary>Fails the test unless the command succeeds.</summary>
    public async Task<Ran> RunAsync(params string[] arguments)
    {
        var ran = await TryAsync(arguments);
        Assert.True(ran.ExitCode == 0, $"{string.Join(' ', arguments)} exited with {ran.ExitCode}: {ran.Error}");
        return ran;
    }

    public void Dispose() => Folder.Dispose();
}
