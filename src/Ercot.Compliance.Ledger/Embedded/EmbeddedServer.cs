using System.Diagnostics;
using Ercot.Compliance.Ledger.Storage;
using Npgsql;

namespace Ercot.Compliance.Ledger.Embedded;

/// <summary>
/// One process's share in the embedded database. Each user holds a shared lock, and whoever can lock it alone on leaving is
/// the last and stops the server. A second lock lets one process at a time start or stop it.
/// </summary>
internal sealed class EmbeddedServer : IDisposable
{
    // Does the same as Dispose when its standard input closes without a line, which is when this process was killed.
    private const string Watchdog = """
        trap '' HUP INT TERM
        read -r _ && exit
        sleep 1
        exec flock "$1" flock -n "$2" sh -c 'p=$(head -n 1 "$0") && grep -qx postgres "/proc/$p/comm" && kill -INT "$p" &&
            while [ -e "$0" ] && kill -0 "$p"; do sleep 0.1; done' "$3"
        """;

    private readonly string dataFolder;
    private readonly Cluster cluster;
    private readonly FileStream share;
    private readonly Process? watchdog;

    private EmbeddedServer(string dataFolder, string? binariesChoice)
    {
        this.dataFolder = dataFolder;
        using var control = TakeControl(dataFolder);
        cluster = new(dataFolder, binariesChoice);
        share = Folders.TryLock(UsersLock(dataFolder), shared: true) ?? throw new IOException($"{UsersLock(dataFolder)} is locked.");
        try
        {
            watchdog = OperatingSystem.IsLinux() ? StartWatchdog() : null;
            ConnectionString = cluster.EnsureRunning();
        }
        catch
        {
            Leave();
            throw;
        }
    }

    public string ConnectionString { get; }

    public static EmbeddedServer Join(string dataFolder, string? binariesChoice)
    {
        try
        {
            return new(Directory.CreateDirectory(dataFolder).FullName, binariesChoice);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new DatabaseUnavailableException($"The data folder {dataFolder} cannot be used: {error.Message}");
        }
    }

    /// <summary>Makes sure that nothing uses the folder's database, so that it can be deleted.</summary>
    public static void Retire(string dataFolder)
    {
        using var control = TakeControl(dataFolder);
        using var alone = Folders.TryLock(UsersLock(dataFolder), shared: false)
            ?? throw new RefusedException($"Another command is using {dataFolder}. Stop it first.");
        if (File.Exists(Cluster.PidFileIn(dataFolder)))
        {
            new Cluster(dataFolder, null).Stop();
        }
    }

    /// <summary>Ends when the server has died. Started again it would have another port, so this process cannot go on.</summary>
    public async Task UntilDeadAsync(CancellationToken cancellation)
    {
        var port = new NpgsqlConnectionStringBuilder(ConnectionString).Port;
        while (!Postmaster.IsRefused(port))
        {
            await Task.Delay(TimeSpan.FromSeconds(2), cancellation);
        }
    }

    public void Dispose()
    {
        using var control = TakeControl(dataFolder);
        Leave();
    }

    private static string ControlLock(string dataFolder) => Path.Combine(dataFolder, "control.lock");

    private static string UsersLock(string dataFolder) => Path.Combine(dataFolder, "users.lock");

    private static FileStream TakeControl(string dataFolder)
    {
        for (var waited = Stopwatch.StartNew(); waited.Elapsed < TimeSpan.FromMinutes(10); Thread.Sleep(20))
        {
            if (Folders.TryLock(ControlLock(dataFolder), shared: false) is { } control)
            {
                return control;
            }
        }

        throw new DatabaseUnavailableException($"Another process has held {ControlLock(dataFolder)} for ten minutes.");
    }

    private void Leave()
    {
        share.Dispose();
        using (var alone = Folders.TryLock(UsersLock(dataFolder), shared: false))
        {
            if (alone is not null)
            {
                cluster.Stop();
            }
        }

        if (watchdog is { HasExited: false })
        {
            watchdog.StandardInput.WriteLine();
            watchdog.WaitForExit();
        }

        watchdog?.Dispose();
    }

    private Process? StartWatchdog() =>
        Process.Start(new ProcessStartInfo("/bin/sh", ["-c", Watchdog, "watchdog", ControlLock(dataFolder), UsersLock(dataFolder), cluster.PidFile])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
}
