using System.Runtime.CompilerServices;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Import.Telemetry;

namespace Ercot.Compliance.Import.Exports;

/// <summary>
/// Joins one Resource's tags by time. There is a sample wherever a tag has a point or runs out, and at each five-minute boundary, for as
/// long as set point and output both stand. Nothing is interpolated.
/// </summary>
internal sealed class TagJoin(Strand[] strands, StatusNames statuses)
{
    private readonly Strand expected = strands.Single(strand => strand.Tag.Field == TagField.ExpectedMw);
    private readonly Strand actual = strands.Single(strand => strand.Tag.Field == TagField.ActualMw);
    private readonly Strand? regulating = strands.SingleOrDefault(strand => strand.Tag.Field == TagField.Regulating);
    private readonly Strand[] conditions = [.. strands.Where(strand => !strand.Tag.Field.MakesSample())];

    /// <summary>Returns the count of samples.</summary>
    /// <param name="sinks">For each file that has the output, which is the tag whose line a sample cites.</param>
    /// <param name="end">No value is carried past it.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Run(Dictionary<string, SampleSink> sinks, long end, CancellationToken cancellation)
    {
        var (from, sink) = (actual.From, sinks[actual.From.File]);
        var (read, boundary, count) = (0L, 0L, 0L);
        SampleConditions known = default;
        for (long now = strands.Min(strand => strand.Next), next; now < end; now = next)
        {
            next = end;
            foreach (var strand in strands)
            {
                if (strand.Next == now)
                {
                    strand.Take();
                    read = now;
                }

                next = Math.Min(Math.Min(next, strand.Next), strand.Until > now ? strand.Until : next);
            }

            if (expected.Until <= now || actual.Until <= now || regulating?.Until <= now)
            {
                continue;
            }

            if (now >= boundary)
            {
                cancellation.ThrowIfCancellationRequested();
                boundary = ((now / ClockInterval.Milliseconds) + 1) * ClockInterval.Milliseconds;
            }

            if (!ReferenceEquals(from, actual.From))
            {
                (from, sink) = (actual.From, sinks[actual.From.File]);
            }

            if (conditions.Length > 0)
            {
                known = ConditionsAt(now);
            }

            next = Math.Min(next, boundary);
            var sample = new Sample(now, expected.Value, actual.Value, regulating?.Value != 0, actual.Line)
            {
                HeldMilliseconds = (int)(next - now),
                CarriedMilliseconds = (int)Math.Min(now - read, int.MaxValue),
            };
            sink.Add(sample, known);
            count++;
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SampleConditions ConditionsAt(long now)
    {
        SampleConditions known = default;
        foreach (var strand in conditions)
        {
            known = strand.At(now) is not { } value ? known : strand.Tag.Field switch
            {
                TagField.FrequencyHz => known with { FrequencyMicrohertz = (int)value },
                TagField.Status => known with { Status = statuses[value] },
                TagField.HslMw => known with { HslMicrowatts = value },
                TagField.LslMw => known with { LslMicrowatts = value },
                TagField.BasePointMw => known with { BasePointMicrowatts = value },
                TagField.RegulationAwarded => known with { RegulationAwarded = value == 1 },
                TagField.NotToExceed => known with { NotToExceed = value == 1 },
                TagField.ExpectedMw or TagField.ActualMw or TagField.Regulating => known,
            };
        }

        return known;
    }
}
