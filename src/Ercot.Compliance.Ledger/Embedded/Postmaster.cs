using System.Diagnostics;

namespace Ercot.Compliance.Ledger.Embedded;

/// <summary>What a cluster's <c>postmaster.pid</c> says of its server, which may be long dead, or the server of a copy.</summary>
internal sealed record Postmaster(int ProcessId, int Port, bool Ready)
{
    /// <summary>Null when there is no such file, or it is not whole.</summary>
    public static Postmaster? Read(string file)
    {
        try
        {
            return File.Exists(file) && File.ReadAllLines(file) is [var id, _, _, var port, .., var status]
                && int.TryParse(id, out var processId) && int.TryParse(port, out var number)
                ? new(processId, number, status.Trim() == "ready")
                : null;
        }
        catch (IOException error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            return null;
        }
    }

    /// <summary>Whether a PostgreSQL has its number, which is all that we know outside Linux.</summary>
    public bool IsPostgres()
    {
        try
        {
            using var process = Process.GetProcessById(ProcessId);
            return process.ProcessName == "postgres";
        }
        catch (Exception error) when (error is ArgumentException or InvalidOperationException)
        {
            return false;
        }
    }
}
