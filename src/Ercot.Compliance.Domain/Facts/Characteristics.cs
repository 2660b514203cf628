using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Facts;

/// <summary>What sets a Resource's energy deployment criterion and its usual governor settings.</summary>
internal enum PlantType
{
    Standard,
    MechanicalGovernor,
    CombinedCycle,
    Wind,
    Solar,
}

/// <summary>What the Resource Entity declares for estimating frequency response. It holds until the next, which replaces it whole.</summary>
internal sealed record Characteristics(Instant At, PlantType Plant) : Fact
{
    public decimal? DroopPercent { get; init; }

    public decimal? DeadbandHz { get; init; }

    /// <summary>The frequency-responsive limit. It is used for the estimate in place of the telemetered HSL.</summary>
    public decimal? HslMw { get; init; }

    public decimal? LslMw { get; init; }

    public override string Table() => "characteristics";

    public override string Key() => $"characteristics/{At.Iso()}";

    public override Instant When() => At;

    protected override string Describe(FactStyle style) => $"characteristics from {At.Clock()}" + style.Figures(
        ("plant_type", style.Of(Plant)), ("droop_percent", DroopPercent), ("deadband_hz", DeadbandHz), ("hsl_mw", HslMw), ("lsl_mw", LslMw));
}
