using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Domain.Metering;

/// <summary>Reads a deployment's figures off telemetry. It judges nothing, and leaves empty what the samples do not cover.</summary>
internal static class DeploymentMeter
{
    private const int BaselineMinutes = 5;

    /// <summary>A sample stands for this long. Across a longer gap nothing is known.</summary>
    private static readonly Duration LongestGap = Duration.FromMinutes(1);

    /// <summary>Long enough to say by how much a late start was late.</summary>
    private static readonly Duration StartWatched = Duration.FromHours(1);

    /// <summary>The time whose samples can matter. Both ends are inside it.</summary>
    public static (Instant From, Instant Through) Window(Deployment instruction) => (
        instruction.At - Duration.FromMinutes(BaselineMinutes), Instant.Max(instruction.At + StartWatched, instruction.RecalledAt ?? instruction.At));

    /// <summary>The samples must be in order.</summary>
    public static Deployment Measure(Deployment deployment, ResourceKind kind, List<MeteredSample> samples)
    {
        var (instruction, at) = (deployment.AsInstructed(), deployment.At);
        var reserve = instruction.Service.Reserve();
        var due = at + Duration.FromMinutes(reserve.Minutes);
        var (baseline, power) = (Baseline(samples, at), At(samples, due)?.Sample.ActualMw);
        var consumes = kind is ResourceKind.Load or ResourceKind.ControllableLoad;
        var measured = instruction with { ResponseMw = !instruction.Ffr ? null : consumes ? Size(baseline) - Size(power) : power - baseline };
        if (kind != ResourceKind.Load)
        {
            return measured with
            {
                Minute5 = Snapshot(5, instruction.Minute5),
                Minute10 = Snapshot(10, instruction.Minute10),
                Minute30 = Snapshot(30, null),
                Start = reserve.StartsOffline ? Start(instruction, samples) : null,
            };
        }

        var held = instruction.RecalledAt is { } recall && recall >= due && Unbroken(samples, due, recall) is [.., var last] run
            && recall - last.At <= LongestGap
            ? run.Where((row, index) => index == 0 || row.At < recall).Select(row => Size(row.Sample.ActualMw)).ToList()
            : [];
        return measured with { BaselineMw = Size(baseline), LoadMw = Size(power), HighestLoadMw = held.Max(), LowestLoadMw = held.Min() };

        Snapshot? Snapshot(int minute, Snapshot? given) =>
            reserve.SnapshotMinutes.Contains(minute) && At(samples, at + Duration.FromMinutes(minute)) is { Sample: var sample }
                ? new(sample.ExpectedMw, sample.ActualMw, given is { Reversed: true })
                : given;
    }

    // Consumption is telemetered as negative, and kept as positive.
    private static decimal? Size(decimal? mw) => mw < 0 ? -mw : mw;

    private static MeteredSample? At(List<MeteredSample> samples, Instant at) =>
        samples.FindLastIndex(row => row.At <= at) is >= 0 and var index && at - samples[index].At < LongestGap ? samples[index] : null;

    private static decimal? Baseline(List<MeteredSample> samples, Instant at)
    {
        var before = samples.FindAll(row => row.At < at && row.At >= at - Duration.FromMinutes(BaselineMinutes));
        return before.DistinctBy(row => (int)(at - row.At - Duration.Epsilon).TotalMinutes).Count() == BaselineMinutes
            ? ClockInterval.Round(before.Average(row => row.Sample.ActualMw))
            : null;
    }

    /// <summary>The sample standing at the start, and those that follow it without a gap.</summary>
    private static List<MeteredSample> Unbroken(List<MeteredSample> samples, Instant from, Instant through)
    {
        List<MeteredSample> run = At(samples, from) is { } first ? [first] : [];
        foreach (var row in samples.Where(row => row.At > from && row.At <= through)
            .TakeWhile(row => run.Count > 0 && row.At - run[^1].At <= LongestGap))
        {
            run.Add(row);
        }

        return run;
    }

    private static OfflineStart? Start(Deployment instruction, List<MeteredSample> samples)
    {
        var run = Unbroken(samples, instruction.At, instruction.At + StartWatched);
        if (run.Count == 0 || !(instruction.Offline || Statuses.IsOffLine(run[0].Conditions?.Status)))
        {
            return null;
        }

        // An Off-Line unit may telemeter an LSL of zero, of which any output would be the whole.
        var withLimit = run.FindAll(row => row.Conditions?.LslMw > 0);
        var (climb, highest) = (new List<string>(), -1);
        foreach (var row in withLimit)
        {
            var percent = (int)Math.Clamp(row.Sample.ActualMw * 100 / row.Conditions!.LslMw!.Value, 0, 100);
            if (percent > highest)
            {
                climb.Add($"{highest = percent}:{(long)Math.Max(0, (row.At - instruction.At).TotalMilliseconds)}");
            }
        }

        return new(run.Where(row => row.Conditions?.Status == Statuses.On).Select(row => (Instant?)row.At).FirstOrDefault(), null, run[^1].At)
        {
            Climb = withLimit.Count == 0 ? null : string.Join(' ', climb),
            StatusUnknown = run.TrueForAll(row => row.Conditions?.Status is null),
        };
    }
}
