using System.Text.Json;
using Ercot.Compliance.Ledger.Serialization;
using Ercot.Compliance.Ledger.Storage;
using Marten;

namespace Ercot.Compliance.Ledger.Streams;

/// <summary>Picks events by what is in them, so that the server sends only those. Each search gives them in order of stream and version.</summary>
internal static class EventSearch
{
    /// <summary>Shown a long list, the planner would expect most events to match, and read them all.</summary>
    private const string InStreams = "stream_id = any(array(select unnest($1::text[])))";

    public static IAsyncEnumerable<(string Stream, LedgerEvent Event)> EventsInAsync(
        this IQuerySession session, string[] streams, CancellationToken cancellation) => session.WhereAsync(InStreams, [streams], cancellation);

    /// <summary>Scores and withdrawals. The condition is that of <see cref="EventTable.HoursIndex"/>.</summary>
    public static IAsyncEnumerable<LedgerEvent> HourEventsAsync(
        this IQuerySession session, string stream, IEnumerable<YearMonth> months, CancellationToken cancellation) => session.WhereAsync(
        "stream_id = $1 and type in ('hours_scored', 'hours_voided') and data ->> 'month' = any($2)",
        [stream, months.Select(month => month.Iso()).ToArray()], cancellation).Select(row => row.Event);

    public static IAsyncEnumerable<LedgerEvent> IntervalEventsAsync(
        this IQuerySession session, string stream, IEnumerable<LocalDate> days, CancellationToken cancellation) => session.WhereAsync(
        "stream_id = $1 and type = 'intervals_measured' and data ->> 'day' = any($2)",
        [stream, days.Select(day => day.Iso()).ToArray()], cancellation).Select(row => row.Event);

    /// <summary>The days whose telemetry stands, in order. The projection cannot tell, since not every rulebook counts intervals.</summary>
    public static ValueTask<List<LocalDate>> MeteredDaysAsync(
        this IQuerySession session, string stream, long position, CancellationToken cancellation) =>
        session.Connection.RowsAsync(
            """
            select day from (
                select distinct on (1) data ->> 'day' as day, (data ->> 'count')::int as intervals from ercot.mt_events
                where stream_id = $1 and type = 'intervals_measured' and (data -> 'stamp' ->> 'commit')::bigint <= $2 order by 1, version desc) latest
            where intervals > 0 order by day
            """,
            [stream, position], row => Typed.Date(row.GetString(0))!.Value, cancellation).ToListAsync(cancellation);

    /// <param name="disclosure">Empty for every kind.</param>
    public static IAsyncEnumerable<(string Stream, LedgerEvent Event)> DayEventsAsync(
        this IQuerySession session, string[] streams, DateInterval days, string disclosure, CancellationToken cancellation) => session.WhereAsync(
        $"""{InStreams} and (data -> 'day' ->> 'operating_day') collate "C" between $2 and $3 and $4 in ('', data -> 'day' ->> 'disclosure')""",
        [streams, days.Start.Iso(), days.End.Iso(), disclosure], cancellation);

    public static IAsyncEnumerable<LedgerEvent> FileEventsAsync(
        this IQuerySession session, string stream, string format, CancellationToken cancellation) =>
        session.WhereAsync("stream_id = $1 and data ->> 'format' = $2", [stream, format], cancellation).Select(row => row.Event);

    /// <summary>Unlike the others, in the order of their cursors. With a QSE, only those that have an entry of its.</summary>
    public static IAsyncEnumerable<(long Cursor, T Event)> FeedEventsAsync<T>(
        this IQuerySession session, long after, int limit, string? qse, CancellationToken cancellation) => session.Connection.RowsAsync(
        """
        select seq_id, data from ercot.mt_events
        where type = 'entries_announced' and seq_id > $1
          and ($3 = '' or exists (select from jsonb_array_elements(data -> 'changes') c where upper(c -> 'entry' ->> 'qse') = upper($3)))
        order by seq_id limit $2
        """,
        [after, limit, qse ?? ""], row => (row.GetInt64(0), JsonSerializer.Deserialize<T>(row.GetString(1), StoredJson.Options)!), cancellation);

    private static IAsyncEnumerable<(string Stream, LedgerEvent Event)> WhereAsync(
        this IQuerySession session, string condition, object[] values, CancellationToken cancellation)
    {
        var types = session.DocumentStore.Options.Events.AllKnownEventTypes();
        return session.Connection.RowsAsync(
            $"select stream_id, type, data from ercot.mt_events where {condition} order by stream_id, version", values,
            row => (row.GetString(0), Read(row.GetString(1), row.GetString(2))), cancellation);

        LedgerEvent Read(string name, string json) =>
            (LedgerEvent)JsonSerializer.Deserialize(json, types.First(type => type.EventTypeName == name).EventType, StoredJson.Options)!;
    }
}
