using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Facts;

/// <summary>How a Resource came back after ERCOT recalled an RRS or Non-Spin deployment.</summary>
internal sealed record Recall(Instant At, Service Service) : Fact
{
    /// <summary>The Base Point, or scheduled consumption, to return to.</summary>
    public decimal? BasePointMw { get; init; }

    /// <summary>Output at the recall. With the ramp rate, it shows how far the Resource could get.</summary>
    public decimal? StartMw { get; init; }

    public decimal? NormalRampMwPerMinute { get; init; }

    /// <summary>Output, or a load's restored capability, when the time allowed ran out.</summary>
    public decimal? ReturnedMw { get; init; }

    public decimal? ObligationMw { get; init; }

    /// <summary>The QSE moved a load's obligation to other Resources.</summary>
    public bool Replaced { get; init; }

    public override string Table() => "recalls";

    public override string Key() => $"recall/{Service.Name()}/{At.Iso()}";

    public override Instant When() => At;

    protected override string Describe(FactStyle style) => $"{Service.Title()} recall at {At.Clock()}" + style.Figures(
        ("base_point_mw", BasePointMw), ("start_mw", StartMw), ("normal_ramp_mw_per_minute", NormalRampMwPerMinute),
        ("returned_mw", ReturnedMw), ("obligation_mw", ObligationMw), ("replaced", Replaced));

    public override string? MissingFor(ResourceKind kind) => (kind, Service) switch
    {
        (ResourceKind.Load, _) => Replaced ? null : FirstMissing(("obligation_mw", ObligationMw), ("returned_mw", ReturnedMw)),
        (_, Service.Rrs) => FirstMissing(("base_point_mw", BasePointMw), ("returned_mw", ReturnedMw)),
        _ => null,
    };
}
