using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Import.Scoring;

namespace Ercot.Compliance.Import;

/// <summary>
/// Hourly scores straight from files. Samples that come in the order of time are summed as they pass and never kept.
/// Only Resources whose samples go back or overlap are read again, a few at a time, to find their repeats and conflicts.
/// </summary>
internal static class TelemetryScores
{
    /// <summary>Samples kept at once on the second reading, at 32 bytes each.</summary>
    private const long SamplesKept = 2_500_000;

    public static ScoreResult Score(IEnumerable<Input> inputs, ReadOptions options, CancellationToken cancellation) =>
        Score(inputs, options, new ScanPlan(), cancellation);

    public static ScoreResult Score(IEnumerable<Input> inputs, ReadOptions options, ScanPlan plan, CancellationToken cancellation)
    {
        using var files = new TelemetryFiles(inputs, options, plan, cancellation);
        var (warnings, conflicts) = (new FaultList(), new FaultList());
        var (stretches, badSamples) = files.Read(_ => new OrderedRun(), warnings);
        var resources = stretches.GroupBy(stretch => stretch.Resource, StringComparer.OrdinalIgnoreCase).ToArray();
        var tallies = new Tally?[resources.Length];
        Parallel.For(0, resources.Length, index => tallies[index] = OrderedRun.Join(resources[index]));

        var disordered = new Queue<int>(Enumerable.Range(0, resources.Length).Where(index => tallies[index] is null));
        while (disordered.Count > 0)
        {
            var batch = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
            for (var rows = 0L; rows < SamplesKept && disordered.TryDequeue(out var index); rows += resources[index].Sum(each => each.Sink.Rows))
            {
                batch[resources[index].Key] = index;
            }

            var kept = files.Read(name => new KeptSamples(batch.ContainsKey(name)), new()).Stretches
                .ToLookup(stretch => stretch.Resource, StringComparer.OrdinalIgnoreCase);
            foreach (var (name, index) in batch)
            {
                tallies[index] = KeptSamples.Join([.. kept[name]], conflicts);
            }
        }

        conflicts.ThrowIfAny();
        return new(
            [
                .. resources.Zip(tallies, (resource, tally) => new ResourceScores(resource.Key, tally!.Hours))
                    .OrderBy(scores => scores.Resource, StringComparer.OrdinalIgnoreCase),
            ],
            tallies.Sum(tally => tally!.Samples),
            tallies.Sum(tally => tally!.Repeats),
            badSamples,
            warnings);
    }
}
