using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.Draft.Exemptions;

/// <summary>The end of a term, and of the wait between requests: 8.1.2.2.1(2) to (4).</summary>
internal static class TermDeadlines
{
    public static RuleDefinition Definition { get; } = new(Rule.Term, Services.All)
    {
        Deadlines = (standing, day) =>
            standing is { State: not State.Provisional, StateEntry.ValidThrough: { } lastDay } ? OfTerm(standing, day, lastDay) : [],
    };

    private static IEnumerable<Due> OfTerm(Standing standing, LocalDate day, LocalDate lastDay)
    {
        var outlook = ExemptionOutlook.Of(standing, day);
        var prospect = outlook.Eligible ? "A request would earn the exemption." : $"The exemption needs {outlook.Missing}.";
        yield return new(lastDay, DeadlineKind.TermEnds, $"last day of the term, and to ask for requalification. {prospect}");

        var first = Requests.WaitEnds(standing, day);
        if (first <= lastDay)
        {
            yield return new(first.Value, DeadlineKind.FirstDayToAsk, "first day on which the exemption may be requested again.");
        }
    }
}
