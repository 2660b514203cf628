using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using Ercot.Compliance.Ledger.Storage;
using Npgsql;

namespace Ercot.Compliance.Ledger.Embedded;

/// <summary>
/// The PostgreSQL cluster in a data folder. On Linux every process of its server holds a lock on <c>PG_VERSION</c>, and nothing is
/// changed or started while that is held. To start or stop it, the caller holds the folder's control lock.
/// </summary>
internal sealed class Cluster(string dataFolder, string? binariesChoice)
{
    // pg_ctl looks at the server ten times a second, which would cost each command a tenth of a second. So we look ourselves.
    private const int MillisecondsBetweenLooks = 2;

    private static readonly TimeSpan LongestRecovery = TimeSpan.FromMinutes(10);

    public string Folder { get; } = Path.Combine(dataFolder, "cluster");

    public string PidFile => PidFileIn(dataFolder);

    /// <summary>Whether any process of its server lives, in this container or another.</summary>
    public bool IsLive => Directory.Exists(Folder) && (FileLock.IsHeld(VersionFile) || (File.Exists(PidFile) && RunsUnlocked));

    // The first release started it without the lock, but all its processes write to the log. An operator may have started it by hand.
    private bool RunsUnlocked => FileLock.HasWriter(LogFile, idle: VersionFile) || IsHere;

    private bool IsHere => OperatingSystem.IsLinux() ? Watchdog.Sees(Folder) : Postmaster.Read(PidFile)?.IsPostgres() is true;

    // The first release reads this file before all else, which the lock forbids. So it keeps off a server that it could not see.
    private string VersionFile => Path.Combine(Folder, "PG_VERSION");

    private string PasswordFile => Path.Combine(dataFolder, "password");

    private string LogFile => Path.Combine(Folder, "server.log");

    public static string PidFileIn(string dataFolder) => Path.Combine(dataFolder, "cluster", "postmaster.pid");

    public static int FreePort()
    {
        using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        socket.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        return ((IPEndPoint)socket.LocalEndPoint!).Port;
    }

    /// <summary>Creates and starts it as needed, and gives its connection string. Null while it is another's that we cannot reach.</summary>
    /// <param name="inUse">Another command has a share in it, which is all that the first release locks.</param>
    public string? TryOpen(bool inUse)
    {
        if (IsLive || (inUse && File.Exists(PidFile)))
        {
            return IsHere ? Address(UntilReady(() => IsHere)) : null;
        }

        return Address(Start());
    }

    public void Stop()
    {
        if (OperatingSystem.IsLinux())
        {
            Watchdog.Stop(Folder);
        }
        else if (IsLive)
        {
            Binaries().Run("pg_ctl", null, "stop", "--mode=fast", "-D", Folder);
        }
    }

    private string? Address(Postmaster? server) => server is null ? null : new NpgsqlConnectionStringBuilder
    {
        Host = IPAddress.Loopback.ToString(),
        Port = server.Port,
        Username = NewCluster.Role,
        Password = File.ReadAllText(PasswordFile).Trim(),
        Database = "postgres",
        SslMode = SslMode.Disable,
    }.ConnectionString;

    // The account comes second, since choosing it may hand the cluster over.
    private PostgresBinaries Binaries() => new(
        PostgresBinaries.Find(dataFolder, Directory.Exists(Folder) ? Major() : null, binariesChoice), ClusterAccount.For(Folder));

    private int Major() => int.TryParse(File.ReadAllText(VersionFile), out var major) ? major : throw new IOException($"{VersionFile} is damaged.");

    /// <summary>Null when the pg_ctl of a killed command got there first.</summary>
    private Postmaster? Start()
    {
        var binaries = Binaries();
        ClusterAccount.EnsureReach(dataFolder, binaries.Account);
        if (!Directory.Exists(Folder))
        {
            NewCluster.Create(Folder, PasswordFile, binaries);
        }

        // Another program can take the port between our look and the server's bind.
        for (var attempt = 1; TryClear(); attempt++)
        {
            var wait = OperatingSystem.IsLinux() ? "--no-wait" : $"--timeout={LongestRecovery.TotalSeconds}";
            var control = binaries.Run("pg_ctl", holding: VersionFile, "start", wait, "-D", Folder, "-l", LogFile, "-o", $"-p {FreePort()}");
            if (control.ExitCode == 0 && UntilReady(() => FileLock.IsHeld(VersionFile)) is { } started)
            {
                BundledPostgres.SweepOthers(dataFolder, binaries.Folder);
                return started;
            }

            if (attempt == 3)
            {
                var log = File.Exists(LogFile) ? string.Join('\n', File.ReadLines(LogFile).TakeLast(5)) : control.Output;
                throw new DatabaseUnavailableException($"PostgreSQL did not start in {Folder}:\n{log}");
            }
        }

        return null;
    }

    // PostgreSQL would not start if the old file were empty, or if its number had gone to another process.
    private bool TryClear()
    {
        using var alone = FileLock.TryAlone(VersionFile, FileMode.Open);
        if (alone is not null)
        {
            File.Delete(PidFile);
            File.Delete(LogFile);
        }

        return alone is not null;
    }

    /// <summary>Null when it ends first.</summary>
    private Postmaster? UntilReady(Func<bool> lives)
    {
        var waited = Stopwatch.StartNew();
        for (var look = 1; waited.Elapsed < LongestRecovery; look++, Thread.Sleep(MillisecondsBetweenLooks))
        {
            if (Postmaster.Read(PidFile) is { Ready: true } server)
            {
                return server;
            }

            if (look % 50 == 0 && !lives())
            {
                return null;
            }
        }

        throw new DatabaseUnavailableException($"PostgreSQL has not finished starting in {Folder}.");
    }
}
