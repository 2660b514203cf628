using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Domain.Metering;

/// <summary>Reads a deployment's figures off telemetry. It judges nothing, and leaves empty what the samples do not cover.</summary>
internal static class DeploymentMeter
{
    /// <summary>The time whose samples can matter. Both ends are inside it.</summary>
    public static (Instant From, Instant Through) Window(Deployment instruction) =>
        (instruction.At - Trace.BaselineLength, StartMeter.WatchedThrough(instruction));

    /// <summary>All that other facts add to a measurement: where the hold begins, each other instruction or recall in it, and its end.</summary>
    public static List<Instant> Cuts(Deployment deployment, ResourceKind kind, FactList facts)
    {
        if (deployment.WithRecallFrom(facts).RecalledAt is not { } recall)
        {
            return [];
        }

        var others = kind == ResourceKind.Load ? Overlap.Around(deployment, facts) : [];
        var changes = others.SelectMany(other => new[] { other.At, other.RecalledAt ?? other.At });
        return [deployment.DueAt(), .. changes.Where(at => at > deployment.DueAt() && at < recall).Distinct().Order(), recall];
    }

    /// <param name="samples">In order.</param>
    /// <param name="facts">The Resource's, for its recalls and other instructions.</param>
    public static Deployment Measure(Deployment deployment, ResourceKind kind, List<MeteredSample> samples, FactList? facts = null)
    {
        facts ??= [];
        var measured = deployment.AsInstructed().WithRecallFrom(facts);
        measured = measured.Ffr ? WithFastResponse(measured, kind, samples) : measured;
        measured = kind == ResourceKind.Load ? WithLoad(measured, samples, Cuts(deployment, kind, facts)) : WithOutput(measured, samples);
        return measured with { RecalledAt = deployment.RecalledAt };
    }

    private static Deployment WithOutput(Deployment instruction, List<MeteredSample> samples)
    {
        var reserve = instruction.Service.Reserve();
        return instruction with
        {
            Minute5 = Snapshot(5, instruction.Minute5),
            Minute10 = Snapshot(10, instruction.Minute10),
            Minute30 = Snapshot(30, null),
            Start = reserve.StartsOffline ? StartMeter.Measure(instruction, samples) : null,
        };

        Snapshot? Snapshot(int minute, Snapshot? given) =>
            reserve.SnapshotMinutes.Contains(minute) && samples.StandingAt(instruction.At + Duration.FromMinutes(minute)) is { Sample: var sample }
                ? new(sample.ExpectedMw, sample.ActualMw, given is { Reversed: true })
                : given;
    }

    private static Deployment WithLoad(Deployment instruction, List<MeteredSample> samples, List<Instant> cuts)
    {
        var whole = cuts is [var due, .., var recall] ? Held(due, recall) : null;
        return instruction with
        {
            BaselineMw = Size(samples.BaselineMw(instruction.At)),
            LoadMw = LoadAt(instruction.DueAt()),
            LoadAtRecallMw = instruction.RecalledAt <= instruction.DueAt() ? LoadAt(instruction.JudgedAt()) : null,
            HighestLoadMw = whole?.HighestLoadMw,
            LowestLoadMw = whole?.LowestLoadMw,
            Stretches = cuts.Count > 2 ? [.. cuts.Zip(cuts.Skip(1), Held)] : null,
        };

        decimal? LoadAt(Instant at) => Size(samples.StandingAt(at)?.Sample.ActualMw);

        Stretch Held(Instant from, Instant until)
        {
            var loads = samples.PowerMwThroughout(from, until).ConvertAll(mw => Size(mw));
            return new(from, until, loads.Max(), loads.Min());
        }
    }

    /// <summary>The hold begins once the response has reached the award, or else the size by which it is judged.</summary>
    private static Deployment WithFastResponse(Deployment instruction, ResourceKind kind, List<MeteredSample> samples)
    {
        var (baseline, judgedAt) = (samples.BaselineMw(instruction.At), instruction.JudgedAt());
        if (Response(samples.StandingAt(judgedAt)?.Sample.ActualMw) is not { } response)
        {
            return instruction;
        }

        var full = Math.Min(response, instruction.AwardMw ?? instruction.InstructedMw ?? response);
        var delivered = samples.Where(row => row.At >= instruction.At && Response(row.Sample.ActualMw) >= full).Select(row => row.At);
        var until = Instant.Min(instruction.At + Duration.FromMinutes(Deployment.FfrSustainedMinutes), instruction.RecalledAt ?? Instant.MaxValue);
        var held = samples.PowerMwThroughout(delivered.Append(judgedAt).Min(), until);
        return instruction with { ResponseMw = response, LowestResponseMw = held.Min(mw => Response(mw)) };

        decimal? Response(decimal? mw) => kind is ResourceKind.Load or ResourceKind.ControllableLoad ? Size(baseline) - Size(mw) : mw - baseline;
    }

    // Consumption is telemetered as negative, and kept as positive.
    private static decimal? Size(decimal? mw) => mw < 0 ? -mw : mw;
}
