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
    // Enough for a short command in another container to finish, or for serve to notice that its server has died.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    private readonly string dataFolder;
    private readonly Cluster cluster;
    private Watchdog? watchdog;
    private FileStream? share;

    private EmbeddedServer(string dataFolder, string? binariesChoice) => (this.dataFolder, cluster) = (dataFolder, new(dataFolder, binariesChoice));

    public string ConnectionString { get; private set; } = "";

    private string ControlLock => Path.Combine(dataFolder, "control.lock");

    private string UsersLock => Path.Combine(dataFolder, "users.lock");

    public static EmbeddedServer Join(string dataFolder, string? binariesChoice)
    {
        var server = new EmbeddedServer(Path.TrimEndingDirectorySeparator(Path.GetFullPath(dataFolder)), binariesChoice);
        try
        {
            Directory.CreateDirectory(dataFolder);
            for (var waited = Stopwatch.StartNew(); !server.TryJoin(); Thread.Sleep(200))
            {
                if (waited.Elapsed > Patience)
                {
                    throw new DatabaseUnavailableException(
                        $"The database in {dataFolder} is in use by a process that cannot be reached from here, such as one in another container. "
                        + "Run this command there (docker exec), stop that one first, or give both a PostgreSQL server with --db.");
                }
            }

            return server;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var advice = error is UnauthorizedAccessException ? " Run this command as the account that owns it." : "";
            throw new DatabaseUnavailableException($"The data folder {dataFolder} cannot be used: {error.Message}{advice}");
        }
        finally
        {
            if (server.share is null)
            {
                server.Dispose();
            }
        }
    }

    /// <summary>Makes sure that nothing uses the folder's database, so that it can be deleted.</summary>
    public static void Retire(string dataFolder)
    {
        using var server = new EmbeddedServer(Path.GetFullPath(dataFolder), null);
        using var control = server.TakeControl();
        if (!server.TryStop())
        {
            throw new RefusedException($"Another command is using {dataFolder}. Stop it first.");
        }
    }

    /// <summary>Ends when the server has died. Started again it would have another port, so this process cannot go on.</summary>
    public async Task UntilDeadAsync(CancellationToken cancellation)
    {
        var port = new NpgsqlConnectionStringBuilder(ConnectionString).Port;
        while (Postmaster.Read(cluster.PidFile)?.Port == port && cluster.IsLive)
        {
            await Task.Delay(TimeSpan.FromSeconds(2), cancellation);
        }
    }

    public void Dispose()
    {
        share?.Dispose();
        if (OperatingSystem.IsLinux())
        {
            watchdog?.Dispose();
        }
        else if (share is not null)
        {
            using var control = TakeControl();
            TryStop();
        }
    }

    // Control is given up between tries, since the other user needs it to leave.
    private bool TryJoin()
    {
        using var control = TakeControl();
        if (OperatingSystem.IsLinux())
        {
            (watchdog ??= new(ControlLock, UsersLock, cluster.Folder)).Watch();
        }

        if (cluster.TryOpen(IsInUse()) is not { } address)
        {
            return false;
        }

        (ConnectionString, share) = (address, FileLock.TryShared(UsersLock) ?? throw new IOException($"{UsersLock} is locked."));
        return true;
    }

    private bool TryStop()
    {
        if (IsInUse())
        {
            return false;
        }

        cluster.Stop();
        return !cluster.IsLive;
    }

    // Shares are taken only under the control lock, so a no stays true while we have that.
    private bool IsInUse()
    {
        using var alone = FileLock.TryAlone(UsersLock);
        return alone is null;
    }

    private FileStream TakeControl()
    {
        for (var waited = Stopwatch.StartNew(); waited.Elapsed < TimeSpan.FromMinutes(10); Thread.Sleep(20))
        {
            if (FileLock.TryAlone(ControlLock) is { } control)
            {
                return control;
            }
        }

        throw new DatabaseUnavailableException($"Another process has held {ControlLock} for ten minutes.");
    }
}
