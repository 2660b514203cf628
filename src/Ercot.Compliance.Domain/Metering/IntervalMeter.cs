using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Domain.Metering;

/// <summary>Measures five-minute intervals. Sums are of whole numbers, and only their means are decimals.</summary>
internal static class IntervalMeter
{
    private const long Milliseconds = ClockInterval.Milliseconds;

    /// <summary>The samples must be of one Resource, in order, each instant once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static List<ClockInterval> Measure(ReadOnlySpan<MeteredSample> rows)
    {
        var (intervals, frequencies) = (new List<ClockInterval>(), new List<long>());
        while (!rows.IsEmpty)
        {
            var (start, count) = (rows[0].Sample.UnixMilliseconds / Milliseconds * Milliseconds, 1);
            while (count < rows.Length && rows[count].Sample.UnixMilliseconds < start + Milliseconds)
            {
                count++;
            }

            intervals.Add(Measure(start, rows[..count], frequencies));
            rows = rows[count..];
        }

        return intervals;
    }

    /// <param name="frequencies">Room for each sample's frequency and weight, as the two halves of a number.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ClockInterval Measure(long start, ReadOnlySpan<MeteredSample> rows, List<long> frequencies)
    {
        Mean setPoint = default, power = default, basePoint = default, hsl = default, lsl = default;
        var (underBasePoint, underSetPoint, unit, awarded, notToExceed) = (long.MinValue, long.MinValue, 0, false, false);
        List<string> statuses = [];
        frequencies.Clear();
        for (var index = 0; index < rows.Length; index++)
        {
            ref readonly var sample = ref rows[index].Sample;
            ref readonly var conditions = ref rows[index].Conditions;
            var next = index + 1 < rows.Length ? rows[index + 1].Sample.UnixMilliseconds : start + Milliseconds;
            var weight = (int)(sample.Until(next) - sample.UnixMilliseconds);
            unit = weight == unit ? unit : CommonDivisor(weight, unit);
            setPoint.Add(sample.ExpectedMicrowatts, weight);
            power.Add(sample.ActualMicrowatts, weight);
            if (conditions.IsEmpty)
            {
                continue;
            }

            basePoint.Add(conditions.BasePointMicrowatts, weight);
            hsl.Add(conditions.HslMicrowatts, weight);
            lsl.Add(conditions.LslMicrowatts, weight);
            underBasePoint = Math.Max(underBasePoint, conditions.HslMicrowatts - conditions.BasePointMicrowatts ?? long.MinValue);
            underSetPoint = Math.Max(underSetPoint, conditions.HslMicrowatts - sample.ExpectedMicrowatts ?? long.MinValue);
            awarded |= conditions.RegulationAwarded == true;
            notToExceed |= conditions.NotToExceed == true;
            if (conditions.Status is { } status && (statuses.Count == 0 || statuses[^1] != status) && !statuses.Contains(status))
            {
                statuses.Add(status);
            }

            if (conditions.FrequencyMicrohertz != 0)
            {
                frequencies.Add(((long)conditions.FrequencyMicrohertz << 32) + weight);
            }
        }

        var interval = new ClockInterval(Instant.FromUnixTimeMilliseconds(start), setPoint.Mw!.Value, power.Mw!.Value)
        {
            BasePointMw = basePoint.Mw,
            HslMw = hsl.Mw,
            LslMw = lsl.Mw,
            BasePointAtSnapshot = rows[^1].Conditions.BasePointMicrowatts == rows[0].Sample.ActualMicrowatts,
            RegulationAwarded = awarded,
            NotToExceed = notToExceed,
            Statuses = statuses,
            Frequencies = Counted(CollectionsMarshal.AsSpan(frequencies), unit),
        };
        var peak = interval.BasePointMw is null ? underSetPoint : underBasePoint;
        return peak != long.MinValue && ClockInterval.Round(Sample.ToMw(peak)) is var mw && mw != interval.CurtailmentMw
            ? interval with { PeakCurtailmentMw = mw }
            : interval;
    }

    /// <summary>How long each frequency stood, in lowest terms.</summary>
    private static List<FrequencyCount> Counted(Span<long> frequencies, int unit)
    {
        frequencies.Sort();
        List<FrequencyCount> counts = [];
        for (int index = 0, weight = 0; index < frequencies.Length; index++)
        {
            weight += (int)frequencies[index];
            if (index + 1 == frequencies.Length || frequencies[index + 1] >> 32 != frequencies[index] >> 32)
            {
                counts.Add(new(SampleConditions.ToHz((int)(frequencies[index] >> 32)), weight / unit));
                weight = 0;
            }
        }

        return counts;
    }

    private static int CommonDivisor(int one, int other) => other == 0 ? one : CommonDivisor(other, one % other);

    private struct Mean
    {
        private Int128 sum;
        private int milliseconds;

        public readonly decimal? Mw => milliseconds == 0 ? null : ClockInterval.Round((decimal)sum / milliseconds / Sample.MicrowattsPerMw);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(long? microwatts, int weight)
        {
            if (microwatts is { } known)
            {
                sum += Math.BigMul(known, (long)weight);
                milliseconds += weight;
            }
        }
    }
}
