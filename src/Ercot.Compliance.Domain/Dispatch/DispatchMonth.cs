using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Dispatch;

/// <summary>The dispatch checks' part of a monthly report.</summary>
internal sealed record DispatchMonth(IReadOnlyList<DispatchFinding> Findings, IReadOnlyList<ScreeningEstimate> Screening)
{
    public static DispatchMonth None { get; } = new([], []);

    public static DispatchMonth Of(IEnumerable<DisclosedDay> days, IEnumerable<Resource> resources, Rulebook rulebook, LocalDate through)
    {
        var review = DispatchReview.OfLedger(days.Where(day => day.OperatingDay <= through), resources, new(rulebook));
        return new(review.Findings, review.Screening);
    }

    public IEnumerable<string> Qses() => Findings.Select(row => row.Qse).Concat(Screening.Select(row => row.Qse)).Except([QseParts.Shared]);

    public DispatchMonth For(Func<string, bool> isQse) =>
        new([.. Findings.Where(row => isQse(row.Qse))], [.. Screening.Where(row => isQse(row.Qse))]);

    /// <summary>All that it states, for telling two reports apart.</summary>
    public IEnumerable<(string Subject, string Id, string Statement)> Statements() =>
    [
        .. Findings.Select(row => (
            $"{row.Resource ?? row.Qse} dispatch finding \"{row.Check.Title()}\"{(row.Product is { } product ? $" for {product.Title()}" : "")}",
            $"{row.Qse.ToUpperInvariant()}/{row.Resource}",
            $"{Say.Count(row.Count, row.Check.Unit())} from {row.First.Clock()} to {row.Last.Clock()}, under {row.Qse}. "
            + row.Explanation.TrimEnd('.'))),
        .. Screening.Select(row => (
            $"{row.Resource} screening estimate", row.Qse.ToUpperInvariant(),
            $"{row.Within} of {row.Scored} scored runs within {row.MarkInWords()}, of {row.Runs} in all"
            + (row is { MeanErrorMw: { } mean, LargestErrorMw: { } most } ? $"; mean error {Say.Mw(mean)}, largest {Say.Mw(most)}" : "")
            + $"; {Say.Number(row.RequiredPercent)}% should be, under {row.Qse}")),
    ];
}
