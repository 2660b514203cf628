using System.Collections.Immutable;
using Ercot.Compliance.Domain.Calendar;

namespace Ercot.Compliance.Domain.Records;

/// <summary>One day's part of the Energy Emergency Alert that began at an instant.</summary>
internal sealed record AlertTally(LocalDate Day, Instant Declared, IntervalTally Tally);

/// <summary>What one rulebook made of a Resource's intervals, by month, in order.</summary>
internal sealed record IntervalMarks(ImmutableArray<IntervalMonth> Months, ImmutableArray<AlertTally> Alerts)
{
    public static IntervalMarks None { get; } = new([], []);

    /// <summary>The days from the first through the last.</summary>
    public List<IntervalDay> Between(LocalDate first, LocalDate last) =>
    [
        .. Months.Where(month => month.Month >= first.ToYearMonth() && month.Month <= last.ToYearMonth())
            .SelectMany(month => month.Days()).Where(day => day.Day >= first && day.Day <= last),
    ];

    public IEnumerable<LocalDate> Days() => Months.SelectMany(month => month.Days()).Select(day => day.Day);

    /// <summary>Of a month, counting no day after the one given.</summary>
    public IntervalTally Tally(YearMonth month, LocalDate through) => through < month.LastDay()
        ? IntervalTally.Sum(Between(month.FirstDay(), through).Select(day => day.Tally))
        : Months.FirstOrDefault(measured => measured.Month == month)?.Tally ?? IntervalTally.Of([]);

    /// <summary>Puts days in the place of any earlier scores of them. A day with no interval is forgotten.</summary>
    public IntervalMarks Replacing(List<IntervalDay> scored, IEnumerable<AlertTally> alerts) =>
        scored.Count == 0 ? this : new(MonthsWith(scored), [.. alerts.OrderBy(alert => (alert.Day, alert.Declared))]);

    private ImmutableArray<IntervalMonth> MonthsWith(List<IntervalDay> scored)
    {
        var touched = scored.ToLookup(day => day.Day.ToYearMonth());
        var renewed =
            from month in touched
            let days = month.UnionBy(Between(month.Key.FirstDay(), month.Key.LastDay()), day => day.Day)
                .Where(day => day.Tally.Intervals > 0).ToList()
            where days.Count > 0
            select IntervalMonth.Of(month.Key, days);
        return [.. Months.Where(month => !touched.Contains(month.Month)).Concat(renewed).OrderBy(month => month.Month)];
    }
}
