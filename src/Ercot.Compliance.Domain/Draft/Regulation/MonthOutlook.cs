using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Records;

namespace Ercot.Compliance.Domain.Draft.Regulation;

/// <summary>The Regulation month under way.</summary>
/// <param name="HoursMayFail">How many more may fail if no further hour is acceptable.</param>
/// <param name="HoursMayFailAtBest">The same if every hour left in the month is scored and the others are acceptable.</param>
/// <param name="HoursToRecover">Acceptable hours that would bring a failing month to the mark; null when too few are left.</param>
internal sealed record MonthOutlook(
    YearMonth Month,
    int Hours,
    int AcceptableHours,
    decimal Percent,
    decimal RequiredPercent,
    bool Passing,
    int HoursMayFail,
    int HoursMayFailAtBest,
    int? HoursToRecover)
{
    /// <summary>Null while the month has no scored hour.</summary>
    public static MonthOutlook? Of(Resource resource, LocalDate day)
    {
        var month = day.ToYearMonth();
        var soFar = new Interval(month.Span().Start, day.End());
        var tally = resource.Hours.Tally(soFar);
        if (tally.Percent is not { } percent)
        {
            return null;
        }

        // The rest of the day itself may still be to come, so the hours left start after the last one scored.
        var from = Instant.Max(resource.Hours.Scored.In(soFar).Last().Span.End, day.Start());
        var left = (int)(month.Span().End - from).TotalHours;
        var mark = RegulationMonths.Mark(resource, month).Value;
        var further = Enumerable.Range(1, left);
        var passing = tally.Reaches(mark);
        var shortOfMark = further.TakeWhile(good => !Reaches(good, 0)).Count();
        return new(
            month, tally.Hours, tally.AcceptableHours, percent, mark, passing,
            further.TakeWhile(bad => Reaches(0, bad)).Count(),
            further.TakeWhile(bad => Reaches(left - bad, bad)).Count(),
            passing ? 0 : shortOfMark < left ? shortOfMark + 1 : null);

        bool Reaches(int good, int bad) => new HourTally(tally.Hours + good + bad, tally.AcceptableHours + good).Reaches(mark);
    }
}
