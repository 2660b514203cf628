using Npgsql;

namespace Ercot.Compliance.Ledger.Storage;

/// <summary>Keys of PostgreSQL advisory locks. Whoever needs two takes <see cref="Writing"/> last.</summary>
internal static class Locks
{
    public const long Writing = 0x4552_434F_5400_0001;

    public const long Schema = 0x4552_434F_5400_0002;

    /// <summary>The first half of a two-part key; the second is the notice's.</summary>
    public const int Notice = 0x4552_4303;

    /// <summary>Selected with a lock, it makes the server let go within a minute if the holder's machine vanishes.</summary>
    public const string WatchHolder = """
        set_config('tcp_keepalives_idle', '30', true), set_config('tcp_keepalives_interval', '10', true),
        set_config('tcp_keepalives_count', '3', true)
        """;

    /// <summary>Waits until nobody holds <see cref="Writing"/>. Waiting on the lock itself would keep a connection from others.</summary>
    public static async Task UntilNoWriterAsync(this NpgsqlDataSource source, CancellationToken cancellation)
    {
        const string look = "select pg_try_advisory_xact_lock_shared($1)";
        for (var looks = 1; await source.RowsAsync(look, [Writing], row => row.GetBoolean(0), cancellation) is [false]; looks++)
        {
            await Task.Delay(TimeSpan.FromMilliseconds(Math.Min(2 * looks, 250)), cancellation);
        }
    }
}
