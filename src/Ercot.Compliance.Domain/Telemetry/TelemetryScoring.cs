using System.Numerics;
using Ercot.Compliance.Domain.Calendar;

namespace Ercot.Compliance.Domain.Telemetry;

/// <summary>The sum of actual less expected over a minute's regulating samples.</summary>
internal readonly record struct MinuteSum(long UnixMinute, Int128 DifferenceMicrowatts, int Samples, int Line)
{
    public Instant Start => Instant.FromUnixTimeSeconds(UnixMinute * 60);

    public decimal MeanMw => (decimal)DifferenceMicrowatts / Samples / Sample.MicrowattsPerMw;
}

/// <summary>Samples to minutes to hours: 8.1.2.4.1(3), (4). Nothing is rounded before the hour.</summary>
internal static class TelemetryScoring
{
    private const long MicrowattsPerKw = Sample.MicrowattsPerMw / 1000;

    /// <summary>The samples must be of one Resource, each instant once.</summary>
    public static List<MinuteSum> Minutes(IEnumerable<Sample> samples) =>
    [
        .. samples.Where(sample => sample.Regulating)
            .AggregateBy(
                sample => sample.UnixMilliseconds / NodaConstants.MillisecondsPerMinute,
                minute => new MinuteSum(minute, 0, 0, int.MaxValue),
                (sum, sample) => new(
                    sum.UnixMinute,
                    sum.DifferenceMicrowatts + sample.ActualMicrowatts - sample.ExpectedMicrowatts,
                    sum.Samples + 1,
                    Math.Min(sum.Line, sample.Line)))
            .Select(pair => pair.Value)
            .OrderBy(minute => minute.UnixMinute),
    ];

    public static List<HourScore> Hours(IEnumerable<Sample> samples) =>
        [.. Minutes(samples).GroupBy(minute => minute.UnixMinute / 60).Select(minutes => Hour([.. minutes]))];

    /// <summary>The mean of the minutes' means, as an exact fraction, so that a true half rounds away from zero.</summary>
    public static HourScore Hour(ReadOnlySpan<MinuteSum> minutes)
    {
        // Minutes with equally many samples share a denominator, so big numbers are needed only where the count changes.
        BigInteger numerator = 0, denominator = 1;
        Int128 sum = 0;
        for (var index = 0; index < minutes.Length; index++)
        {
            var samples = minutes[index].Samples;
            sum += minutes[index].DifferenceMicrowatts;
            if (index + 1 == minutes.Length || minutes[index + 1].Samples != samples)
            {
                var common = denominator * samples / BigInteger.GreatestCommonDivisor(denominator, samples);
                numerator = (numerator * (common / denominator)) + (sum * (common / samples));
                (denominator, sum) = (common, 0);
            }
        }

        denominator *= minutes.Length * MicrowattsPerKw;
        var kilowatts = numerator.Sign * (((2 * BigInteger.Abs(numerator)) + denominator) / (2 * denominator));
        return new(OperatingHour.Containing(minutes[0].Start), (int)kilowatts, minutes[0].Line);
    }
}
