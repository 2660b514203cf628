using System.Diagnostics;
using Ercot.Compliance.Ledger.Embedded;
using Ercot.Compliance.Ledger.Storage;
using Npgsql;

namespace Ercot.Compliance.Faults;

/// <summary>A PostgreSQL server of our own to kill, on a small disk of its own to fill.</summary>
internal sealed class Postgres : IDisposable
{
    private readonly string folder;
    private readonly Cluster cluster;

    public Postgres(string folder)
    {
        this.folder = Directory.CreateDirectory(folder).FullName;
        CanFill = Environment.IsPrivilegedProcess
            && Subprocess.Run("mount", null, "-t", "tmpfs", "-o", "size=1g,mode=755", "faults", folder).ExitCode == 0;
        cluster = new(folder, new LedgerPlace(folder).PostgresBinaries);
    }

    public bool CanFill { get; }

    /// <summary>The port changes with each start.</summary>
    public NpgsqlConnectionStringBuilder Address { get; private set; } = [];

    private string Ballast => Path.Combine(folder, "ballast");

    /// <summary>Starts it if it is down, as its operator would, and waits for its recovery.</summary>
    public Task UpAsync() => Promise.UntilAsync(
        async () =>
        {
            try
            {
                if (cluster.TryOpen(inUse: false) is not { } address)
                {
                    return false;
                }

                Address = new(address) { Pooling = false };
                return await RowsAsync("select 1", row => row.GetInt32(0)) is [1];
            }
            catch (Exception error) when (error is NpgsqlException or DatabaseUnavailableException or IOException)
            {
                return false;
            }
        },
        "PostgreSQL is up");

    public async Task<List<T>> RowsAsync<T>(string sql, Func<NpgsqlDataReader, T> read)
    {
        await using var connection = new NpgsqlConnection(Address.ConnectionString);
        await connection.OpenAsync();
        return await connection.RowsAsync(sql, [], read, CancellationToken.None).ToListAsync();
    }

    /// <summary>The connection string of an empty database beside the site's, in the place of the last one.</summary>
    public async Task<string> NewDatabaseAsync()
    {
        await RowsAsync("drop database if exists aside with (force)", _ => 0);
        await RowsAsync("create database aside", _ => 0);
        return new NpgsqlConnectionStringBuilder(Address.ConnectionString) { Database = "aside", Pooling = true }.ConnectionString;
    }

    /// <summary>The server and all its backends.</summary>
    public void Kill()
    {
        using var postmaster = Process.GetProcessById(int.Parse(File.ReadLines(cluster.PidFile).First()));
        postmaster.Kill(entireProcessTree: true);
    }

    /// <param name="logToo">Leaves no room in the write-ahead log either, at which PostgreSQL stops. Otherwise tables cannot grow.</param>
    public async Task FillDiskAsync(bool logToo)
    {
        await using (var ballast = new FileStream(Ballast, FileMode.Create, FileAccess.Write, FileShare.None, bufferSize: 0))
        {
            var block = new byte[1 << 20];
            try
            {
                while (true)
                {
                    ballast.Write(block);
                }
            }
            catch (IOException) when (new DriveInfo(folder).AvailableFreeSpace < block.Length)
            {
                // That was the aim.
            }
        }

        if (logToo)
        {
            await ((Task)RowsAsync("select pg_switch_wal()", _ => 0)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    public void FreeDisk() => File.Delete(Ballast);

    public void Dispose()
    {
        FreeDisk();
        cluster.Stop();
        if (CanFill)
        {
            Subprocess.Run("umount", null, "--lazy", folder).EnsureSuccess();
        }
    }
}
