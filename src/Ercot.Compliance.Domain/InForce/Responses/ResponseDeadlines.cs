using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.InForce.Responses;

/// <summary>The yearly test of 8.1.1.1(8) and (10).</summary>
internal static class ResponseDeadlines
{
    /// <summary>The standing must be as of the same day.</summary>
    public static Due[] YearlyTest(Standing standing, LocalDate day, Reason reason, DeadlineKind kind, string test)
    {
        var (rulebook, qualified) = (standing.Resource.Rulebook, standing.StateEntry);
        if (qualified?.Kind != EntryKind.Qualified || !rulebook.IsInForce(day.Start()))
        {
            return [];
        }

        var last = Instant.Max(qualified.At, standing.Memory<ResponseRecord>().LastInBand.GetValueOrDefault(reason, Instant.MinValue)).Day();

        // Earlier responses are not judged, so the days cannot be counted from before the rulebook.
        var from = LocalDate.Max(last, rulebook.InForceFrom ?? last);
        var since = from == last ? "the last compliant response or qualification" : "the rulebook came into force";
        var days = rulebook.On(day, Setting.ResponseTestDays);
        return [new(from.PlusDays(days.Whole()), kind, $"{test} is due, {days} days after {since}, on {from.Iso()}.")];
    }
}
