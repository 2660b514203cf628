using Ercot.Compliance.Domain.Calendar;

namespace Ercot.Compliance.Domain.Telemetry;

/// <summary>An hour's mean of actual less expected output, in whole kW (0.001 MW), with the line that it came from.</summary>
internal readonly record struct HourScore(OperatingHour Hour, int DifferenceKw, int Line)
{
    public decimal DifferenceMw => DifferenceKw / 1000m;

    /// <summary>Halves go away from zero.</summary>
    public static int ToKw(decimal megawatts) => (int)Math.Round(megawatts * 1000, MidpointRounding.AwayFromZero);
}
