using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Facts;

internal enum RegulationDirection
{
    Up,
    Down,
}

/// <summary>One ramp or hold of a Regulation qualification test, as means over its length. The legs with one start are one test.</summary>
internal sealed record RegulationLeg(Instant TestStart, Instant At, Instant Until, decimal SetPointMw, decimal PowerMw) : Fact
{
    public decimal FrequencyResponseMw { get; init; }

    /// <summary>Set on a leg that asks for the whole amount being qualified.</summary>
    public RegulationDirection? FullAmount { get; init; }

    public override string Table() => "regulation-tests";

    public override string Key() => $"regulation-leg/{At.Iso()}";

    public override Instant When() => At;

    protected override string Describe(FactStyle style) => $"leg at {At.Clock()} of the Regulation test of {TestStart.Clock()}" + style.Figures(
        ("until", Until.Clock()), ("set_point_mw", SetPointMw), ("actual_mw", PowerMw), ("frequency_response_mw", FrequencyResponseMw),
        ("full_amount", FullAmount?.Name()));
}
