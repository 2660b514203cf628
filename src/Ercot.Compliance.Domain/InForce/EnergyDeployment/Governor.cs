namespace Ercot.Compliance.Domain.InForce.EnergyDeployment;

/// <summary>The settings from which a Resource's Primary Frequency Response is estimated: 8.1.1.4.1(1).</summary>
internal readonly record struct Governor(decimal DroopPercent, decimal DeadbandHz)
{
    public const decimal NominalHz = 60;

    /// <summary>EPFR. The capacity is HSL, or for storage the span from LSL to HSL.</summary>
    public decimal ResponseMw(decimal frequencyHz, decimal capacityMw)
    {
        var deviation = frequencyHz - NominalHz;
        return IsInDeadband(frequencyHz)
            ? 0
            : -(deviation - (Math.Sign(deviation) * DeadbandHz)) * capacityMw / ((NominalHz * DroopPercent / 100) - DeadbandHz);
    }

    public bool IsInDeadband(decimal frequencyHz) => Math.Abs(frequencyHz - NominalHz) <= DeadbandHz;
}
