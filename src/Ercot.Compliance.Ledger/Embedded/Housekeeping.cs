using Ercot.Compliance.Ledger.Storage;
using Npgsql;

namespace Ercot.Compliance.Ledger.Embedded;

/// <summary>A server that is up for seconds at a time never reaches its own vacuum, and its projections would grow with each commit.</summary>
internal static class Housekeeping
{
    // Rows that are rewritten daily may take a few times their room. The server quotes the name.
    private const string Littered = "select relid::regclass::text from pg_stat_user_tables where n_dead_tup > 1000 + 2 * n_live_tup";

    public static async Task VacuumAsync(NpgsqlDataSource source, CancellationToken cancellation)
    {
        try
        {
            foreach (var table in await source.RowsAsync(Littered, [], row => row.GetString(0), cancellation))
            {
                await source.ExecuteAsync($"vacuum (skip_locked, truncate false) {table}", [], cancellation);
            }
        }
        catch (Exception error) when (error is NpgsqlException or OperationCanceledException)
        {
            // The command's own work is done, and must not seem to have failed. The next one finds the same tables.
        }
    }
}
