using System.Text.Json;
using Ercot.Compliance.Ledger.Serialization;
using Ercot.Compliance.Ledger.Storage;
using Npgsql;

namespace Ercot.Compliance.Ledger.Streams;

/// <summary>Reads the ledger stream, whose version is the number of its commit.</summary>
internal static class CommitReads
{
    /// <summary>The number of the last commit, in a ledger that this release can read.</summary>
    public static async Task<long> PositionAsync(this NpgsqlDataSource source, CancellationToken cancellation)
    {
        var (position, format) = await source.LookUpAsync(
            $"select version, ({LedgerSchema.FormatQuery}) from ercot.mt_streams where id = $1", StreamKeys.Ledger,
            row => (row.GetInt64(0), LedgerSchema.Known(row.GetString(1))), cancellation);
        LedgerSchema.RequireCurrent(format);
        return position;
    }

    public static Task<Stamp> FirstCommitAsync(this NpgsqlConnection connection, CancellationToken cancellation) =>
        connection.LastWhereAsync("version = 1", [], cancellation);

    public static Task<Stamp> LastCommitAsync(this NpgsqlConnection connection, CancellationToken cancellation) =>
        connection.LastWhereAsync("true", [], cancellation);

    public static Task<Stamp> LastCommitByAsync(this NpgsqlConnection connection, Instant at, CancellationToken cancellation) =>
        connection.LastWhereAsync("(data -> 'stamp' ->> 'recorded_at')::timestamptz <= $1", [at.ToDateTimeUtc()], cancellation);

    /// <summary>A commit's closing event. Its stamp is null if there is no such commit.</summary>
    public static ValueTask<(long Sequence, Stamp? Stamp, string Hash)> CommitAsync(
        this NpgsqlConnection connection, long commit, CancellationToken cancellation) => connection.RowsAsync(
        $"""
        select seq_id, coalesce(data -> 'stamp', 'null'), coalesce(headers ->> '{HashChain.Header}', '') from ercot.mt_events
        where stream_id = '{StreamKeys.Ledger}' and version = $1
        """,
        [commit], row => (row.GetInt64(0), JsonSerializer.Deserialize<Stamp>(row.GetString(1), StoredJson.Options), row.GetString(2)), cancellation)
        .FirstOrDefaultAsync(cancellation);

    public static IAsyncEnumerable<(long Commit, SourceFile[] Files)> FilesOfCommitsAsync(
        this NpgsqlConnection connection, long[] commits, CancellationToken cancellation) => connection.RowsAsync(
        $"select version, data -> 'files' from ercot.mt_events where stream_id = '{StreamKeys.Ledger}' and version = any($1)", [commits],
        row => (row.GetInt64(0), JsonSerializer.Deserialize<SourceFile[]>(row.GetString(1), StoredJson.Options)!), cancellation);

    public static async Task<Instant> NowAsync(this NpgsqlConnection connection, CancellationToken cancellation) =>
        Instant.FromDateTimeUtc(await connection.ScalarAsync<DateTime>("select clock_timestamp()", [], cancellation));

    private static async Task<Stamp> LastWhereAsync(
        this NpgsqlConnection connection, string condition, object[] values, CancellationToken cancellation) =>
        await connection.ScalarAsync<string>(
            $"select data -> 'stamp' from ercot.mt_events where stream_id = '{StreamKeys.Ledger}' and {condition} order by version desc limit 1",
            values, cancellation) is { } stamp
            ? JsonSerializer.Deserialize<Stamp>(stamp, StoredJson.Options)!
            : Stamp.NotRecorded;
}
