using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Domain.InForce.EnergyDeployment;

internal readonly record struct FrequencyReading(Instant At, decimal FrequencyHz);

/// <summary>An unbroken run of readings too far from 60 Hz. If a Forced Outage caused it, intervals go unscored: 8.1.1.4.1(5)(a).</summary>
/// <param name="FrequencyHz">The reading furthest from 60 Hz.</param>
internal sealed record FrequencyDeviation(Instant From, Instant Through, Instant ExtremeAt, decimal FrequencyHz, Instant UnscoredUntil)
{
    public static bool Exceeds(decimal frequencyHz, ParameterUse limitHz) => Math.Abs(frequencyHz - Governor.NominalHz) > limitHz.Value;

    public static List<FrequencyDeviation> Find(IEnumerable<FrequencyReading> readings, Rulebook rulebook)
    {
        List<FrequencyDeviation> found = [];
        var running = false;
        foreach (var (at, hz) in readings.OrderBy(reading => reading.At))
        {
            var beyond = Exceeds(hz, rulebook.On(at.Day(), Setting.OutageDeviationHz));
            if (beyond && running && at < found[^1].Through + Metering.ClockInterval.Length)
            {
                var last = found[^1] with { Through = at };
                var further = Math.Abs(hz - Governor.NominalHz) > Math.Abs(last.FrequencyHz - Governor.NominalHz);
                found[^1] = further ? last with { ExtremeAt = at, FrequencyHz = hz } : last;
            }
            else if (beyond)
            {
                found.Add(new(at, at, at, hz, at + Duration.FromMinutes(rulebook.On(at.Day(), Setting.OutageMinutes).Whole())));
            }

            running = beyond;
        }

        return found;
    }
}
