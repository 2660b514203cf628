using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Ledger.Queries;

/// <summary>How the same facts come out under two rulebooks.</summary>
internal sealed record Comparison(
    string RulebookA, string RulebookB, IReadOnlyList<ParameterDifference> Parameters, IReadOnlyList<OutcomeDifference> Differences);

internal sealed record ParameterDifference(Setting Name, string A, string B);

/// <summary>A service whose history differs. Its state may have come out the same.</summary>
internal sealed record OutcomeDifference(
    string Resource,
    string Qse,
    Service Service,
    State StateA,
    LocalDate? ValidThroughA,
    State StateB,
    LocalDate? ValidThroughB,
    IReadOnlyList<HistoryEntry> OnlyUnderA,
    IReadOnlyList<HistoryEntry> OnlyUnderB);

internal static class CompareQuery
{
    /// <summary>A is the view's own rulebook.</summary>
    public static async Task<Comparison> CompareAsync(this LedgerView view, Rulebook other, Question question, CancellationToken cancellation)
    {
        var underA = await view.ResourcesAsync(question, cancellation);
        var underB = await view.UnderAsync(other, underA, cancellation);
        return new(
            view.Rulebook.Name,
            other.Name,
            [
                .. Enum.GetValues<Setting>()
                    .Select(setting => new ParameterDifference(
                        setting, Describe(view.Rulebook.Parameters.GetValueOrDefault(setting)),
                        Describe(other.Parameters.GetValueOrDefault(setting))))
                    .Where(parameter => parameter.A != parameter.B),
            ],
            [
                .. from pair in underA.Zip(underB)
                   from service in question.ServicesOf(view.Rulebook, other)
                   let difference = Compare(pair.First, pair.Second, service, question.AsOf)
                   where difference.OnlyUnderA.Count + difference.OnlyUnderB.Count > 0 && Question.Fits(question.Qse, difference.Qse)
                   select difference,
            ]);
    }

    public static string Describe(Parameter? parameter) =>
        parameter is null ? "not used" : $"{Say.Number(parameter.Value)} {parameter.Unit}{parameter.Remarks()}";

    private static OutcomeDifference Compare(TrackedResource first, TrackedResource second, Service service, LocalDate day)
    {
        var (a, b) = (Evaluation.AsOf(first.Resource, service, day), Evaluation.AsOf(second.Resource, service, day));
        return new(
            first.Resource.Name, first.Resource.QseAtEndOf(day), service, a.State, a.StateEntry?.ValidThrough, b.State, b.StateEntry?.ValidThrough,
            Only(a, b), Only(b, a));

        // The same verdict in other words is no difference.
        static List<HistoryEntry> Only(Standing one, Standing other) =>
            [.. one.Entries.ExceptBy(other.Entries.Select(Verdict), Verdict).Select(HistoryEntry.Of)];

        static (string, LocalDate?) Verdict(Entry entry) => (entry.Id, entry.ValidThrough);
    }
}
