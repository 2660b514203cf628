using System.Numerics;
using System.Runtime.InteropServices;
using Ercot.Compliance.Domain.Calendar;

namespace Ercot.Compliance.Domain.Telemetry;

/// <summary>Samples to minutes to hours: 8.1.2.4.1(3), (4). Nothing is rounded before the hour.</summary>
internal static class TelemetryScoring
{
    private const long MicrowattsPerKw = Sample.MicrowattsPerMw / 1000;

    /// <summary>The samples must be of one Resource, each instant once.</summary>
    public static List<MinuteSum> Minutes(IEnumerable<Sample> samples)
    {
        var (sums, ordered) = (new MinuteSums(), samples.OrderBy(sample => sample.UnixMilliseconds).ToList());
        for (var index = 0; index < ordered.Count; index++)
        {
            sums.Add(ordered[index], index + 1 < ordered.Count ? ordered[index + 1].UnixMilliseconds : long.MaxValue);
        }

        return sums.Finish();
    }

    public static List<HourScore> Hours(IEnumerable<Sample> samples) => Hours(Minutes(samples));

    public static List<HourScore> Hours(List<MinuteSum> minutes)
    {
        List<HourScore> hours = [];
        for (int start = 0, end = 1; start < minutes.Count; end++)
        {
            if (end == minutes.Count || minutes[end].UnixMinute / 60 != minutes[start].UnixMinute / 60)
            {
                hours.Add(Hour(CollectionsMarshal.AsSpan(minutes)[start..end]));
                start = end;
            }
        }

        return hours;
    }

    /// <summary>The mean of the minutes' means, as an exact fraction, so that a true half rounds away from zero.</summary>
    public static HourScore Hour(ReadOnlySpan<MinuteSum> minutes)
    {
        // Minutes of equal weight share a denominator, so big numbers are needed only where the weight changes.
        BigInteger numerator = 0, denominator = 1;
        Int128 sum = 0;
        for (var index = 0; index < minutes.Length; index++)
        {
            var weight = minutes[index].Weight;
            sum += minutes[index].DifferenceMicrowatts;
            if (index + 1 == minutes.Length || minutes[index + 1].Weight != weight)
            {
                var common = denominator * weight / BigInteger.GreatestCommonDivisor(denominator, weight);
                numerator = (numerator * (common / denominator)) + (sum * (common / weight));
                (denominator, sum) = (common, 0);
            }
        }

        denominator *= minutes.Length * MicrowattsPerKw;
        var kilowatts = numerator.Sign * (((2 * BigInteger.Abs(numerator)) + denominator) / (2 * denominator));
        return new(OperatingHour.Containing(minutes[0].Start), (int)kilowatts, minutes[0].Line);
    }
}
