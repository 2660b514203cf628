using Ercot.Compliance.Domain.Exemptions;
using Ercot.Compliance.Domain.Qualification;

namespace Ercot.Compliance.Domain.Deadlines;

/// <summary>The end of a term or a provisional period, and of the wait between requests: 8.1.2.2.1(2) to (5).</summary>
internal static class TermDeadlines
{
    /// <summary>The standing must be as of the same day.</summary>
    public static IEnumerable<(LocalDate Date, DeadlineKind Kind, string What)> Of(Standing standing, LocalDate day) =>
        standing.StateEntry?.ValidThrough switch
        {
            null => [],
            { } lastDay when standing.State == State.Provisional =>
                [(lastDay, DeadlineKind.ProvisionalEnds, "last day of the provisional qualification. It needs a passed test.")],
            { } lastDay => OfTerm(standing, day, lastDay),
        };

    private static IEnumerable<(LocalDate, DeadlineKind, string)> OfTerm(Standing standing, LocalDate day, LocalDate lastDay)
    {
        var outlook = ExemptionOutlook.Of(standing, day);
        var prospect = outlook.Eligible ? "A request would earn the exemption." : $"The exemption needs {outlook.Missing}.";
        yield return (lastDay, DeadlineKind.TermEnds, $"last day of the term, and to ask for requalification. {prospect}");

        var first = Requests.WaitEnds(standing, day);
        if (first <= lastDay)
        {
            yield return (first.Value, DeadlineKind.FirstDayToAsk, "first day on which the exemption may be requested again.");
        }
    }
}
