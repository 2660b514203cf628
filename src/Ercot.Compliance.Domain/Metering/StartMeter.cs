using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Domain.Metering;

/// <summary>Reads an Off-Line start off telemetry, so that any rulebook's minutes and share of LSL can judge it.</summary>
internal static class StartMeter
{
    private const int WatchedMinutes = 60;

    /// <summary>Until the recall, and long enough to say by how much a late start was late.</summary>
    public static Instant WatchedThrough(Deployment instruction) =>
        Instant.Max(instruction.At + Duration.FromMinutes(WatchedMinutes), instruction.RecalledAt ?? instruction.At);

    public static OfflineStart? Measure(Deployment instruction, List<MeteredSample> samples)
    {
        var run = samples.Unbroken(instruction.At, WatchedThrough(instruction))
            .ConvertAll(row => new StartMoment(row.At, row.Conditions.Status, PercentOfLsl(row)));
        if (run.Count == 0 || !(instruction.Offline || Statuses.IsOffLine(run[0].Status)))
        {
            return null;
        }

        var deployed = run.FindAll(moment => !(moment.At >= instruction.RecalledAt));
        return new(run.Find(moment => moment.Status == Statuses.On)?.At, null, run[^1].At)
        {
            Climb = Climb(run, instruction.At),
            Course = deployed.Zip(deployed.Skip(1), FellBack).Contains(true) ? Thinned(deployed, instruction.At) : null,
            StatusUnknown = run.TrueForAll(moment => moment.Status is null),
        };
    }

    // An Off-Line unit may telemeter an LSL of zero, of which any output would be the whole.
    private static int? PercentOfLsl(MeteredSample row) =>
        row.Conditions.LslMw is > 0 and { } lsl ? (int)Math.Clamp(row.Sample.ActualMw * 100 / lsl, 0, 100) : null;

    private static bool FellBack(StartMoment before, StartMoment after) =>
        (before.Status == Statuses.On && after.Status != Statuses.On) || (after.PercentOfLsl ?? -1) < before.PercentOfLsl;

    private static string? Climb(List<StartMoment> run, Instant instructedAt)
    {
        var (climb, highest) = (new List<string>(), -1);
        foreach (var moment in run)
        {
            if (moment.PercentOfLsl is { } percent && percent > highest)
            {
                climb.Add($"{highest = percent}:{(long)Math.Max(0, (moment.At - instructedAt).TotalMilliseconds)}");
            }
        }

        return climb.Count == 0 ? null : string.Join(' ', climb);
    }

    /// <summary>A rulebook's limits are whole minutes and hours. So of each it keeps the last moment, the lowest, and each new status.</summary>
    private static Series<StartMoment> Thinned(List<StartMoment> moments, Instant instructedAt)
    {
        var kept = moments.GroupBy(moment => PartOf((int)Math.Ceiling((moment.At - instructedAt).TotalMinutes)))
            .SelectMany(part => part.DistinctBy(moment => moment.Status).Append(part.MinBy(moment => moment.PercentOfLsl)!).Append(part.Last()))
            .OrderBy(moment => moment.At).ToList();
        return [.. kept.Where((moment, index) => index == 0 || moment != kept[index - 1] with { At = moment.At })];

        static int PartOf(int minute) => minute <= WatchedMinutes ? minute : WatchedMinutes + ((minute - 1) / NodaConstants.MinutesPerHour);
    }
}
