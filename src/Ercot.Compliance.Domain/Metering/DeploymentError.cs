using Ercot.Compliance.Domain.Facts;

namespace Ercot.Compliance.Domain.Metering;

/// <summary>
/// GREDP, CLREDP or ESREDP: how far a Resource was from its set point, once frequency response is allowed for. 8.1.1.4.1(1) to (3).
/// </summary>
/// <param name="SignedMw">Positive when the Resource produced, or as a load consumed, more than expected.</param>
internal readonly record struct DeploymentError(decimal SignedMw, decimal SetPointMw)
{
    public decimal Mw => Math.Abs(SignedMw);

    /// <summary>Null at a set point of zero, where the Protocols' formula divides by zero.</summary>
    public decimal? Percent => SetPointMw == 0 ? null : Mw * 100 / Math.Abs(SetPointMw);

    /// <summary>A load's power and set point are its consumption, which a response to low frequency reduces.</summary>
    public static DeploymentError Of(ResourceKind kind, decimal powerMw, decimal setPointMw, decimal frequencyResponseMw = 0) =>
        new(powerMw + (kind == ResourceKind.ControllableLoad ? frequencyResponseMw : -frequencyResponseMw) - setPointMw, setPointMw);

    /// <summary>The Protocols' name for the error of this kind of Resource; null for a kind that has none.</summary>
    public static string? NameFor(ResourceKind kind) => kind switch
    {
        ResourceKind.Generation => "GREDP",
        ResourceKind.ControllableLoad => "CLREDP",
        ResourceKind.Storage => "ESREDP",
        _ => null,
    };

    /// <summary>Under the greater of the two limits. It is compared in MW, which keeps it defined at a set point of zero.</summary>
    public bool IsUnder(decimal percent, decimal mw) => Mw < mw || Mw * 100 < percent * Math.Abs(SetPointMw);

    public bool IsAtMost(decimal percent) => Mw * 100 <= percent * Math.Abs(SetPointMw);

    /// <summary>The test for wind and solar, which may fall short by any amount: 8.1.1.4.1(7)(a).</summary>
    public bool IsUnderOrShort(decimal percent) => SignedMw <= 0 || IsUnder(percent, 0);
}
