using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.CapacityTests;

/// <summary>How long a unit has to reach HSL, and why: 8.1.1.2(2).</summary>
/// <param name="Waypoint">A lower output that it must reach sooner.</param>
internal sealed record TimeAllowed(decimal Minutes, string Basis, TracePoint? Waypoint = null)
{
    public static TimeAllowed ByRamp(RampCurve ramp, Func<Setting, decimal> value) => new(
        ramp.Minutes * value(Setting.CapacityTimePercent) / 100,
        $"{Say.Number(value(Setting.CapacityTimePercent))}% of the ramp time of {Say.Number(Math.Round(ramp.Minutes, 2))} minutes");

    public static TimeAllowed Fixed(CapacityTest test, decimal startMw, bool nuclear, Func<Setting, decimal> value)
    {
        if (startMw > test.LslMw + value(Setting.CapacityToleranceMw))
        {
            var half = value(Setting.CapacityLowStartPercent);
            return startMw * 100 < half * test.HslMw
                ? new(value(Setting.CapacityLowStartMinutes), $"for a start under {Say.Number(half)}% of HSL")
                : new(value(Setting.CapacityHighStartMinutes), $"for a start at {Say.Number(half)}% of HSL or more");
        }

        if (nuclear)
        {
            var length = (decimal)(test.Until - test.At).TotalSeconds / NodaConstants.SecondsPerMinute;
            return new(length, "the whole test, as a nuclear unit at LSL has no limit");
        }

        var (first, percent) = (value(Setting.CapacityFromLslMinutes), value(Setting.CapacityFromLslPercent));
        return new(
            first + value(Setting.CapacityFromLslMoreMinutes),
            $"for a start at LSL, with {Say.Number(percent)}% of HSL due by minute {Say.Number(first)}",
            new(first, test.HslMw * percent / 100));
    }
}
