using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Deadlines;
using Ercot.Compliance.Domain.Qualification;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Responses;

/// <summary>The yearly test of 8.1.1.1(8) and (10), and the end of the wait after strikes.</summary>
internal static class ResponseDeadlines
{
    /// <summary>The standing must be as of the same day.</summary>
    public static IEnumerable<(LocalDate Date, DeadlineKind Kind, string What)> Of(Standing standing, LocalDate day)
    {
        if (standing is { State: State.Disqualified, Responses.Bar: { } bar })
        {
            yield return (bar.ReapplyFrom, DeadlineKind.FirstDayToAsk, "first day to reapply, with a corrective action plan and a passed test.");
        }

        var (resource, record, qualified) = (standing.Resource, standing.Responses, standing.StateEntry);
        if (qualified?.Kind != EntryKind.Qualified || !resource.Rulebook.IsInForce(day.Start()))
        {
            yield break;
        }

        if (standing.Service != Facts.Service.Nonspin && LoadResponses.Cover(resource, standing.Service))
        {
            yield return Due(Reason.LoadResponse, DeadlineKind.LoadTestDue, "a Load interruption test");
        }

        if (record.LastInBand.ContainsKey(Reason.Ffr) || record.Failures.Exists(failure => failure.Reason == Reason.Ffr))
        {
            yield return Due(Reason.Ffr, DeadlineKind.FfrTestDue, "an FFR test");
        }

        (LocalDate, DeadlineKind, string) Due(Reason reason, DeadlineKind kind, string test)
        {
            var last = Instant.Max(qualified.At, record.LastInBand.GetValueOrDefault(reason, Instant.MinValue)).Day();

            // Earlier responses are not judged, so the days cannot be counted from before the rulebook.
            var from = LocalDate.Max(last, resource.Rulebook.InForceFrom ?? last);
            var since = from == last ? "the last compliant response or qualification" : "the rulebook came into force";
            var days = resource.Rulebook.On(day, Setting.ResponseTestDays);
            return (from.PlusDays(days.Whole()), kind,
                $"{test} is due, {days} days after {since}, on {from.Iso()}.");
        }
    }
}
