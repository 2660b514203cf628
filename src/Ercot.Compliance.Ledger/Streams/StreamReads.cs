using System.Text.Json;
using Ercot.Compliance.Ledger.Storage;
using Marten;
using Npgsql;

namespace Ercot.Compliance.Ledger.Streams;

/// <summary>Reads of the event table.</summary>
internal static class StreamReads
{
    public const string AllButTombstones = $"ercot.mt_events where (stream_id, type) is distinct from ('{StreamKeys.Tombstones}', 'tombstone')";

    /// <summary>The events of the streams in $1. Shown a long list, the planner would expect most events to match, and read them all.</summary>
    public const string InStreams = "stream_id = any(array(select unnest($1::text[])))";

    /// <summary>A stream's events in order, up to a ledger position.</summary>
    public static async Task<List<LedgerEvent>> EventsAsync(
        this IQuerySession session, string stream, long position, CancellationToken cancellation) =>
    [
        .. (await session.Events.FetchStreamAsync(stream, token: cancellation))
            .Select(stored => (LedgerEvent)stored.Data)
            .TakeWhile(@event => @event.Stamp.Commit <= position),
    ];

    /// <summary>The events that a condition on the event table picks, in order, with their streams.</summary>
    public static IAsyncEnumerable<(string Stream, LedgerEvent Event)> EventsWhereAsync(
        this IQuerySession session, string condition, object[] values, CancellationToken cancellation) => session.Connection.RowsAsync(
        $"select stream_id, type, data from ercot.mt_events where {condition} order by stream_id, version", values,
        row => (row.GetString(0), EventNames.Read(row.GetString(1), row.GetString(2))), cancellation);

    public static ValueTask<List<string>> StreamsAsync(this IQuerySession session, string prefix, CancellationToken cancellation) =>
        session.Connection.RowsAsync(
            "select id from ercot.mt_streams where starts_with(id, $1) order by id", [prefix], row => row.GetString(0), cancellation)
            .ToListAsync(cancellation);

    /// <summary>The head of each stream; one that does not exist yet is at its start.</summary>
    public static async Task<Dictionary<string, StreamHead>> HeadsAsync(this IQuerySession session, string[] streams, CancellationToken cancellation)
    {
        var heads = streams.ToDictionary(stream => stream, HashChain.Start);

        // A subquery, since for a join the planner may choose to read every event.
        const string sql = $"""
            select s.id, s.version,
                coalesce((select headers ->> '{HashChain.Header}' from ercot.mt_events where stream_id = s.id and version = s.version), '')
            from ercot.mt_streams s where s.id = any($1)
            """;
        await foreach (var head in session.Connection.RowsAsync(
            sql, [streams], row => new StreamHead(row.GetString(0), row.GetInt64(1), row.GetString(2)), cancellation))
        {
            heads[head.Stream] = head;
        }

        return heads;
    }

    /// <summary>The number of the last commit, in a ledger that this release can read.</summary>
    public static async Task<long> PositionAsync(this NpgsqlDataSource source, CancellationToken cancellation)
    {
        var (position, format) = await source.LookUpAsync(
            $"select version, ({LedgerSchema.FormatQuery}) from ercot.mt_streams where id = $1", StreamKeys.Ledger,
            row => (row.GetInt64(0), LedgerSchema.Known(row.GetString(1))), cancellation);
        LedgerSchema.RequireCurrent(format);
        return position;
    }

    public static Task<Stamp> LastCommitAsync(this NpgsqlConnection connection, CancellationToken cancellation) =>
        connection.CommitWhereAsync("true", [], cancellation);

    /// <summary>The last commit that a condition on the event table picks.</summary>
    public static async Task<Stamp> CommitWhereAsync(
        this NpgsqlConnection connection, string condition, object[] values, CancellationToken cancellation) =>
        await connection.ScalarAsync<string>(
            $"select data -> 'stamp' from ercot.mt_events where stream_id = '{StreamKeys.Ledger}' and {condition} order by version desc limit 1",
            values, cancellation) is { } stamp
            ? JsonSerializer.Deserialize<Stamp>(stamp, LedgerStore.Json)!
            : Stamp.NotRecorded;

    public static async Task<Instant> NowAsync(this NpgsqlConnection connection, CancellationToken cancellation) =>
        Instant.FromDateTimeUtc(await connection.ScalarAsync<DateTime>("select clock_timestamp()", [], cancellation));
}
