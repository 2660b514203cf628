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
        var recorded = days.Count == 0 ? [] : await session.IntervalEventsAsync(stream, days, cancellation)
            .Cast<IntervalsMeasured>()
            .Where(measured => measured.Stamp.Commit <= position)
            .ToListAsync(cancellation);
        return [.. recorded.GroupBy(measured => measured.Day).Select(day => day.Last()).OrderBy(measured => measured.Day)];
    }
}
