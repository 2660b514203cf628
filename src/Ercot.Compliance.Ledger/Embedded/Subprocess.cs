using System.ComponentModel;
using System.Diagnostics;
using Ercot.Compliance.Ledger.Storage;

namespace Ercot.Compliance.Ledger.Embedded;

/// <summary>A program that ran to its end. Arguments are passed as they are, never through a shell.</summary>
internal sealed record Subprocess(string Program, int ExitCode, string Output)
{
    /// <param name="account">The account to run as; null for our own.</param>
    public static Subprocess Run(string program, string? account, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            UserName = account,
            WorkingDirectory = Path.GetPathRoot(Environment.CurrentDirectory),
            Environment = { ["LC_ALL"] = "C" },
        };

        // PGDATA, PGPORT and the like are meant for another server.
        foreach (var name in start.Environment.Keys.Where(name => name.StartsWith("PG", StringComparison.Ordinal)).ToList())
        {
            start.Environment.Remove(name);
        }

        try
        {
            using var process = Process.Start(start)!;
            Task<string>[] outputs = [process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync()];
            process.WaitForExit(Timeout.Infinite);

            // On Windows the server inherits the pipes of pg_ctl and keeps them open.
            var closed = Task.WaitAll(outputs, OperatingSystem.IsWindows() ? 500 : Timeout.Infinite);
            return new(program, process.ExitCode, closed ? (outputs[0].Result + outputs[1].Result).Trim() : "");
        }
        catch (Win32Exception error)
        {
            return new(program, -1, error.Message);
        }
    }

    public Subprocess EnsureSuccess() =>
        ExitCode == 0 ? this : throw new DatabaseUnavailableException($"{Path.GetFileName(Program)} failed: {Output}");
}
