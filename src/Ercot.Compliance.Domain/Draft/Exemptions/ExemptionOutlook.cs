using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.Draft.Exemptions;

/// <summary>A month (<c>2024-05</c>) or a deployment (<c>2024-05-06 14:00</c>) among the last six.</summary>
internal sealed record ExemptionResult(string Period, Result Result, string Explanation);

/// <summary>What a request made at the end of a day would get.</summary>
/// <param name="Exempt">The running term already comes from an exemption.</param>
/// <param name="Eligible">A request would earn the exemption.</param>
/// <param name="Missing">What stands in the way; null when eligible.</param>
/// <param name="FirstDayToAsk">Null, like the last day, when no day of the running term will do.</param>
internal sealed record ExemptionOutlook(
    string Resource,
    string Qse,
    Service Service,
    State State,
    LocalDate? ValidThrough,
    bool Exempt,
    bool Eligible,
    EntryKind Kind,
    Reason Reason,
    int Passes,
    int PassesRequired,
    IReadOnlyList<ExemptionResult> LastResults,
    string? Missing,
    LocalDate? FirstDayToAsk,
    LocalDate? LastDayToAsk,
    string Rule,
    string Explanation)
{
    /// <summary>The standing must be as of the same day.</summary>
    public static ExemptionOutlook Of(Standing standing, LocalDate day)
    {
        var (resource, term) = (standing.Resource, standing.StateEntry);
        var results = resource.Rulebook.Applies(Rulebooks.Rule.Exemption) ? Exemptions.LastResults.For(standing, day) : null;
        var decision = Requests.Decide(standing, day, results);
        if (results is null)
        {
            return new(
                resource.Name, resource.QseAtEndOf(day), standing.Service, standing.State, term?.ValidThrough, false, false, decision.Kind,
                decision.Reason, 0, 0, [], "a rulebook that has the exemption", null, null, resource.Rulebook.Paragraphs[decision.Clause],
                decision.Explanation);
        }

        var waitEnds = Requests.WaitEnds(standing, day);
        var first = term is { Kind: EntryKind.Qualified } ? LocalDate.Max(term.At.Day(), waitEnds ?? LocalDate.MinIsoValue) : (LocalDate?)null;
        var mayAsk = first <= term?.ValidThrough;
        return new(
            resource.Name, resource.QseAtEndOf(day), standing.Service, standing.State, term?.ValidThrough,
            term?.Reason == Reason.Exemption, decision.Reason == Reason.Exemption, decision.Kind, decision.Reason,
            results.Passes, results.Needed.Whole(),
            [.. results.Results.Select(measured => new ExemptionResult(Period(standing.Service, measured), measured.Result, measured.Explanation))],
            WhatIsMissing(standing, results, waitEnds > day ? waitEnds : null),
            mayAsk ? first : null, mayAsk ? term?.ValidThrough : null,
            resource.Rulebook.Paragraphs[decision.Clause], decision.Explanation);
    }

    private static string Period(Service service, Measurement measured) =>
        service == Service.Regulation ? measured.At.Month().Iso() : measured.At.Clock();

    private static string? WhatIsMissing(Standing standing, LastResults results, LocalDate? waitEnds)
    {
        List<string> missing = [];
        if (standing.State != State.Qualified)
        {
            missing.Add($"a passed test ({standing.DescribeState()})");
        }

        if (!results.Suffice)
        {
            missing.Add(results.FurtherPassesNeeded() is { } further
                ? Say.Count(further, standing.Service == Service.Regulation ? "more passing month" : "more passed deployment")
                : "more passes than the rulebook looks at");
        }

        if (waitEnds is { } day)
        {
            missing.Add($"a wait until {day.Iso()}");
        }

        return missing.Count == 0 ? null : Say.List(missing);
    }
}
