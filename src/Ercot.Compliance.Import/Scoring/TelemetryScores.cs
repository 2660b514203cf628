using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Import.Scanning;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Telemetry;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Scoring;

/// <summary>
/// Hourly scores straight from files. Samples that come in the order of time are summed as they pass and never kept.
/// Only Resources whose samples go back or overlap are read a second time and sorted, to find their repeats and conflicts.
/// </summary>
internal static class TelemetryScores
{
    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    public static ScoreResult Score(IEnumerable<Input> inputs, ReadOptions options, CancellationToken cancellation) =>
        Score(inputs, options, new ScanPlan(), cancellation);

    public static ScoreResult Score(IEnumerable<Input> inputs, ReadOptions options, ScanPlan plan, CancellationToken cancellation)
    {
        // Loading the time zones takes as long as finding the first header, and another core is idle.
        _ = Task.Run(() => ZoneClock.Of(options.TimeZone), CancellationToken.None);
        using var files = new TelemetryFiles(inputs, options, plan, cancellation);
        var warnings = new FaultList();
        var read = files.Read(_ => new OrderedRun(), warnings);
        var resources = read.Stretches.GroupBy(stretch => stretch.Resource, AnyCase).OrderBy(group => group.Key, AnyCase).ToArray();
        var tallies = new Tally?[resources.Length];
        Parallel.For(0, resources.Length, index => tallies[index] = OrderedRun.Join(resources[index]));
        string[] names = [.. resources.Select(resource => resource.Key)];
        if (tallies.Any(tally => tally is null))
        {
            SortTheRest(files, names, tallies, cancellation);
        }

        return new(
            [.. names.Zip(tallies, (name, tally) => new ResourceScores(name, tally!.Hours))],
            tallies.Sum(tally => tally!.Samples),
            tallies.Sum(tally => tally!.Repeats),
            read.BadSamples,
            warnings);
    }

    private static void SortTheRest(TelemetryFiles files, string[] names, Tally?[] tallies, CancellationToken cancellation)
    {
        var wanted = names.Where((_, index) => tallies[index] is null).ToHashSet(AnyCase);
        using var spool = new SampleSpool(Spool.Create);
        var stretches = files.Read<SampleSink>(name => wanted.Contains(name) ? new SpoolSink(spool.Start()) : new Unwanted(), new()).Stretches
            .ToLookup(stretch => stretch.Resource, AnyCase);
        var conflicts = new FaultList();
        for (var index = 0; index < names.Length; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            var runs = stretches[names[index]].Select(each => new FiledRun(((SpoolSink)each.Sink).Run, each.File, each.LinesBefore));
            tallies[index] ??= SampleSorter.Score(names[index], GivenDay.Of(runs), conflicts);
        }

        conflicts.ThrowIfAny();
    }

    private sealed class Unwanted : SampleSink
    {
        public override void Add(in Sample sample, in SampleConditions conditions)
        {
        }
    }
}
