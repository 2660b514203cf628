using System.Collections.Concurrent;
using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Domain.Draft.Regulation;

/// <summary>
/// Picks out the few weeks or months that could be under a mark, so that the rules need not look at ten years of good ones.
/// It counts by hour numbers, and the calendar is consulted once for each year, not once for each Resource and period.
/// </summary>
internal sealed class PeriodSieve(Func<LocalDate, LocalDate> startOf, Period length)
{
    private readonly ConcurrentDictionary<int, int[]> boundsByYear = new();

    public static PeriodSieve Weeks { get; } = new(day => day.Monday(), Period.FromWeeks(1));

    public static PeriodSieve Months { get; } = new(day => day.ToYearMonth().FirstDay(), Period.FromMonths(1));

    /// <summary>The first days of the periods that are under the highest value that the mark ever has, in order.</summary>
    public List<LocalDate> Under(HourMarks hours, Parameter markPercent)
    {
        List<LocalDate> starts = [];
        if (hours.Unacceptable.First() is not { } first || hours.Unacceptable.Last() is not { } last)
        {
            return starts;
        }

        // Rounded up, which can only let more through.
        var mark = (int)Math.Ceiling(markPercent.Changes.Select(change => change.Value).Append(markPercent.Value).Max());

        // A year's last days may belong to the next year's first week.
        for (int year = first.OperatingDay.Year, lastYear = last.OperatingDay.Year + 1; year <= lastYear; year++)
        {
            var bounds = boundsByYear.GetOrAdd(year, Bounds);
            for (var i = 1; i < bounds.Length; i++)
            {
                var unacceptable = hours.Unacceptable.Count(bounds[i - 1], bounds[i]);
                if (unacceptable > 0 && unacceptable * 100 > hours.Scored.Count(bounds[i - 1], bounds[i]) * (100 - mark))
                {
                    starts.Add(new OperatingHour(bounds[i - 1]).OperatingDay);
                }
            }
        }

        return starts;
    }

    /// <summary>The first hour of each period, from the one that holds New Year's Day to the one that holds the next.</summary>
    private int[] Bounds(int year)
    {
        List<int> bounds = [];
        for (LocalDate day = startOf(new(year, 1, 1)), end = startOf(new(year + 1, 1, 1)); day <= end; day += length)
        {
            bounds.Add(OperatingHour.Containing(day.Start()).Number);
        }

        return [.. bounds];
    }
}
