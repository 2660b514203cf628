using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Rulebooks;
using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Ledger.Streams;
using Marten;

namespace Ercot.Compliance.Ledger.Telemetry;

/// <summary>Reads the intervals that stand for some of a Resource's days. The projection keeps only their counts.</summary>
internal static class IntervalLog
{
    /// <summary>The last recording of each day that has one, in order of day.</summary>
    public static async Task<List<IntervalsMeasured>> LoadAsync(
        IQuerySession session, string stream, IReadOnlyCollection<LocalDate> days, long position, CancellationToken cancellation)
    {
        var recorded = days.Count == 0 ? [] : await session
            .EventsWhereAsync(
                "stream_id = $1 and type = 'intervals_measured' and data ->> 'day' = any($2)", [stream, days.Select(day => day.Iso()).ToArray()],
                cancellation)
            .Select(row => (IntervalsMeasured)row.Event)
            .Where(measured => measured.Stamp.Commit <= position)
            .ToListAsync(cancellation);
        return [.. recorded.GroupBy(measured => measured.Day).Select(day => day.Last()).OrderBy(measured => measured.Day)];
    }

    /// <summary>The first day whose telemetry stands. The projection cannot tell, since not every rulebook counts intervals.</summary>
    public static async Task<LocalDate?> FirstDayAsync(IQuerySession session, string stream, CancellationToken cancellation) =>
        await session.Connection.RowsAsync(
            "select day from (select distinct on (1) data ->> 'day' as day, (data ->> 'count')::int as intervals from ercot.mt_events "
            + "where stream_id = $1 and type = 'intervals_measured' order by 1, version desc) latest where intervals > 0 order by day limit 1",
            [stream], row => Typed.Date(row.GetString(0)), cancellation).FirstOrDefaultAsync(cancellation);

    /// <summary>The days already scored that new facts, such as an exclusion, bear on. Appending telemetry alone reads nothing.</summary>
    public static async Task<List<IntervalsMeasured>> ToRescoreAsync(
        IQuerySession session, ResourceDocument before, IEnumerable<LedgerEvent> events, CancellationToken cancellation)
    {
        var facts = events.Where(@event => @event is FactRecorded or FactVoided).ToList();
        return facts.Count == 0 || before.Record.Intervals.Months.IsEmpty ? [] : await LoadAsync(
            session, before.Id, before.DaysToRescore(facts, await session.RulebookAsync(long.MaxValue, cancellation)), long.MaxValue, cancellation);
    }
}
