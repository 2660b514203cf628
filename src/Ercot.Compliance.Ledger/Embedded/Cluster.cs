using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text;
using Ercot.Compliance.Ledger.Storage;
using Npgsql;

namespace Ercot.Compliance.Ledger.Embedded;

/// <summary>The PostgreSQL cluster in a data folder. The caller holds the folder's control lock.</summary>
internal sealed class Cluster
{
    private const string Role = "ercot";

    // pg_ctl looks at the server ten times a second, which would cost each command a fifth of a second. So we look ourselves.
    private const int MillisecondsBetweenLooks = 2;

    private readonly string dataFolder;
    private readonly string binaries;
    private readonly string? account;

    public Cluster(string dataFolder, string? binariesChoice)
    {
        this.dataFolder = dataFolder;
        var versionFile = Path.Combine(Folder, "PG_VERSION");
        binaries = PostgresBinaries.Find(dataFolder, File.Exists(versionFile) ? int.Parse(File.ReadAllText(versionFile)) : null, binariesChoice);
        account = ClusterAccount.For(Folder);
    }

    public string PidFile => PidFileIn(dataFolder);

    private string Folder => Path.Combine(dataFolder, "cluster");

    private string PasswordFile => Path.Combine(dataFolder, "password");

    private string LogFile => Path.Combine(Folder, "server.log");

    public static string PidFileIn(string dataFolder) => Path.Combine(dataFolder, "cluster", "postmaster.pid");

    /// <summary>Creates and starts it as needed, and gives its connection string.</summary>
    public string EnsureRunning()
    {
        if (!IsRunning())
        {
            ClusterAccount.EnsureReach(dataFolder, account);
            if (!Directory.Exists(Folder))
            {
                Create();
            }

            Start();
        }

        return new NpgsqlConnectionStringBuilder
        {
            Host = IPAddress.Loopback.ToString(),
            Port = Postmaster.Read(PidFile)?.Port ?? throw new DatabaseUnavailableException($"PostgreSQL has not finished starting in {Folder}."),
            Username = Role,
            Password = File.ReadAllText(PasswordFile).Trim(),
            Database = "postgres",
            SslMode = SslMode.Disable,
        }.ConnectionString;
    }

    public void Stop()
    {
        if (!HasPidFile() || Control("stop", "--mode=fast", "--no-wait").ExitCode != 0)
        {
            return;
        }

        for (var waited = Stopwatch.StartNew(); File.Exists(PidFile) && waited.Elapsed < TimeSpan.FromMinutes(1);)
        {
            Thread.Sleep(MillisecondsBetweenLooks);
        }
    }

    private bool IsRunning() => HasPidFile() && Control("status").ExitCode == 0;

    private bool HasPidFile()
    {
        // After a power cut the file remains, and its number may have gone to another process, which must not be signalled.
        if (Postmaster.Read(PidFile) is { } recorded && recorded.IsAnotherProcess())
        {
            File.Delete(PidFile);
        }

        return File.Exists(PidFile);
    }

    // Built beside its place and then moved, so that an interrupted start leaves no half-made cluster.
    private void Create()
    {
        var password = Encoding.ASCII.GetBytes(RandomNumberGenerator.GetHexString(48));
        var (partial, handedOver) = (Folders.Recreate(Folder + ".partial"), PasswordFile + ".initdb");
        PrivateFile.Write(PasswordFile, password);
        PrivateFile.Write(handedOver, password);
        try
        {
            ClusterAccount.Give(partial, account);
            ClusterAccount.Give(handedOver, account);
            Subprocess.Run(
                PostgresBinaries.Program(binaries, "initdb"), account, "--pgdata", partial, "--username", Role, "--pwfile", handedOver,
                "--auth=scram-sha-256", "--encoding=UTF8", "--locale=C", "--data-checksums").EnsureSuccess();
        }
        finally
        {
            File.Delete(handedOver);
        }

        File.AppendAllLines(
            Path.Combine(partial, "postgresql.conf"),
            ["listen_addresses = '127.0.0.1'", "unix_socket_directories = ''", "jit = off", "log_checkpoints = off", "max_wal_size = 2GB"]);
        Directory.Move(partial, Folder);
    }

    private void Start()
    {
        // Another program can take the port between our look and the server's bind.
        for (var attempt = 0; attempt < 3; attempt++)
        {
            File.Delete(LogFile);
            if (TryStart())
            {
                return;
            }
        }

        var log = File.Exists(LogFile) ? string.Join('\n', File.ReadLines(LogFile).TakeLast(5)) : "It wrote no log.";
        throw new DatabaseUnavailableException($"PostgreSQL did not start in {Folder}:\n{log}");
    }

    private bool TryStart()
    {
        var killed = Postmaster.Read(PidFile);
        var control = Task.Factory.StartNew(
            () => Control("start", "--wait", "--timeout=600", "--log", LogFile, "--options", $"-p {FreePort()}"),
            CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        while (!control.Wait(MillisecondsBetweenLooks))
        {
            if (Postmaster.Read(PidFile) is { Ready: true } started && started != killed)
            {
                return true;
            }
        }

        return control.Result.ExitCode == 0;
    }

    private Subprocess Control(params string[] arguments) =>
        Subprocess.Run(PostgresBinaries.Program(binaries, "pg_ctl"), account, [.. arguments, "--pgdata", Folder]);

    public static int FreePort()
    {
        using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        socket.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        return ((IPEndPoint)socket.LocalEndPoint!).Port;
    }
}
