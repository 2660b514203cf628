using Ercot.Compliance.Ledger.Storage;
using Marten;

namespace Ercot.Compliance.Ledger.Streams;

/// <summary>Reads whole streams, their names and their hashes.</summary>
internal static class StreamReads
{
    /// <summary>A stream's events in order, up to a ledger position.</summary>
    public static async Task<List<LedgerEvent>> EventsAsync(
        this IQuerySession session, string stream, long position, CancellationToken cancellation) =>
    [
        .. (await session.Events.FetchStreamAsync(stream, token: cancellation))
            .Select(stored => (LedgerEvent)stored.Data)
            .TakeWhile(@event => @event.Stamp.Commit <= position),
    ];

    public static ValueTask<List<string>> StreamsAsync(this IQuerySession session, string prefix, CancellationToken cancellation) =>
        session.Connection.RowsAsync(
            "select id from ercot.mt_streams where starts_with(id, $1) order by id", [prefix], row => row.GetString(0), cancellation)
            .ToListAsync(cancellation);

    /// <summary>The streams that are named <c>PREFIXyyyy-mm/NAME</c>, for these names in every month.</summary>
    public static ValueTask<List<(YearMonth Month, string Stream)>> MonthlyStreamsAsync(
        this IQuerySession session, string prefix, string[] names, CancellationToken cancellation) => session.Connection.RowsAsync(
        "select split_part(id, '/', 2), id from ercot.mt_streams where starts_with(id, $1) and substr(id, length($1 || 'yyyy-mm/') + 1) = any($2)",
        [prefix, names], row => (Typed.Month(row.GetString(0))!.Value, row.GetString(1)), cancellation).ToListAsync(cancellation);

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

    public static Task<string?> HashAsync(this IQuerySession session, string stream, long version, CancellationToken cancellation) =>
        session.Connection.ScalarAsync<string>(
            $"select headers ->> '{HashChain.Header}' from ercot.mt_events where stream_id = $1 and version = $2", [stream, version], cancellation);

    /// <summary>The events as lines of JSON, each with all that its hash covers.</summary>
    public static IAsyncEnumerable<string> HashedLinesAsync(
        this IQuerySession session, string[] streams, long position, CancellationToken cancellation) => session.Connection.RowsAsync(
        $"""
        select jsonb_build_object('stream', stream_id, 'version', version, 'type', type, 'data', data, 'hash', headers -> '{HashChain.Header}')
        from ercot.mt_events where stream_id = any($1) and (data -> 'stamp' ->> 'commit')::bigint <= $2 order by stream_id desc, version
        """,
        [streams, position], row => row.GetString(0) + "\n", cancellation);
}
