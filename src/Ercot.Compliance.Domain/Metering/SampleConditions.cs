using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Metering;

/// <summary>A telemetry row's optional columns. They are kept apart from the sample, so that scoring hours does not carry them.</summary>
/// <param name="NotToExceed">Wind or solar was instructed not to exceed its Base Point.</param>
internal sealed record SampleConditions(
    decimal? FrequencyHz, string? Status, decimal? HslMw, decimal? LslMw, decimal? BasePointMw, bool? RegulationAwarded = null,
    bool? NotToExceed = null)
{
    private static readonly SampleConditions None = new(null, null, null, null, null);

    /// <summary>Null when the row has none of them.</summary>
    public SampleConditions? IfAny() => this == None ? null : this;

    /// <summary>What two recordings of a sample say together; null when they give one column different values.</summary>
    public SampleConditions? With(SampleConditions other) => FilledFrom(other) is var both && both == other.FilledFrom(this) ? both : null;

    public override string ToString() => string.Join(", ", new[]
    {
        FrequencyHz is { } hz ? $"{Say.Number(hz)} Hz" : null,
        Status,
        HslMw is { } hsl ? $"HSL {Say.Mw(hsl)}" : null,
        LslMw is { } lsl ? $"LSL {Say.Mw(lsl)}" : null,
        BasePointMw is { } basePoint ? $"Base Point {Say.Mw(basePoint)}" : null,
        RegulationAwarded is { } awarded ? $"{(awarded ? "a" : "no")} Regulation award" : null,
        NotToExceed is { } held ? $"{(held ? "an" : "no")} instruction not to exceed" : null,
    }.OfType<string>());

    private SampleConditions FilledFrom(SampleConditions other) => new(
        FrequencyHz ?? other.FrequencyHz, Status ?? other.Status, HslMw ?? other.HslMw, LslMw ?? other.LslMw, BasePointMw ?? other.BasePointMw,
        RegulationAwarded ?? other.RegulationAwarded, NotToExceed ?? other.NotToExceed);
}

internal readonly record struct MeteredSample(Sample Sample, SampleConditions? Conditions)
{
    public Instant At => Sample.At;
}
