using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Facts;

/// <summary>What two or more loads of a QSE did together under instructions of one service and instant. Each of them holds a copy.</summary>
/// <param name="Loads">In order of name.</param>
/// <param name="CeilingMw">The lesser of what was requested and what was awarded.</param>
/// <param name="ResponseMw">At minute 10 (Non-Spin: 30). Null if a load's is unknown.</param>
internal sealed record LoadSum(Instant At, Service Service, Series<string> Loads, decimal RequestedMw, decimal CeilingMw, decimal? ResponseMw) : Fact
{
    /// <summary>Null unless every load's extremes are known, up to one recall.</summary>
    public SumHold? Hold { get; init; }

    public override string? Table() => null;

    public override string DerivedFrom() => $"the deployments of {Say.List(Loads)}";

    public override string Key() => $"load-sum/{Service.Name()}/{At.Iso()}";

    public override Instant When() => At;

    protected override string Describe(FactStyle style) => $"{Service.Title()} of {Say.List(Loads)} together at {At.Clock()}" + style.Figures(
        ("requested_mw", RequestedMw), ("ceiling_mw", CeilingMw), ("response_mw", ResponseMw), ("least_mw", Hold?.LeastMw), ("most_mw", Hold?.MostMw));
}

/// <summary>The loads' extremes need not have come at one time, so they only bound those of the sum.</summary>
/// <param name="LeastMw">The sum was never under this, nor over the next.</param>
/// <param name="FellToMw">At some time the sum was this or less, and at some time the next or more.</param>
internal sealed record SumHold(decimal LeastMw, decimal MostMw, decimal FellToMw, decimal RoseToMw);
