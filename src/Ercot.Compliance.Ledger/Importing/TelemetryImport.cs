using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Ledger.Telemetry;
using Marten;

namespace Ercot.Compliance.Ledger.Importing;

/// <summary>
/// Merges a Resource's samples with those recorded, and scores each hour that gained any. So an hour split over two imports
/// scores as it would in one.
/// </summary>
internal sealed class TelemetryImport
{
    private const string Table = "telemetry";

    private readonly string resource;
    private readonly Review review;
    private readonly Dictionary<OperatingHour, List<FiledSample>> admitted;

    private TelemetryImport(string resource, Review review, IEnumerable<FiledSample> admitted, IEnumerable<FiledSample> standing)
    {
        (this.resource, this.review) = (resource, review);
        this.admitted = admitted.GroupBy(row => row.Hour).ToDictionary(hour => hour.Key, hour => hour.ToList());
        foreach (var hour in standing.Where(row => this.admitted.ContainsKey(row.Hour)).GroupBy(row => row.Hour).OrderBy(hour => hour.Key.Number))
        {
            if (TelemetryScoring.Hours(hour.Select(row => row.Sample)) is [var score])
            {
                var first = this.admitted[hour.Key][0];
                Scores.Add(new(score with { Line = first.Sample.Line }, first.File, true));
            }
            else
            {
                Unscored.Add(hour.Key);
            }
        }
    }

    /// <summary>In order of hour. Each cites the first sample that this import brought for it.</summary>
    public List<FiledScore> Scores { get; } = [];

    /// <summary>Hours that gained samples and have none in which the Resource was regulating.</summary>
    public List<OperatingHour> Unscored { get; } = [];

    public static async Task<TelemetryImport> ReadAsync(IQuerySession session, ResourceBatch part, Review review, CancellationToken cancellation)
    {
        Dictionary<long, FiledSample> given = [];
        foreach (var row in part.Samples.SelectMany(file => file.Value.Select(sample => new FiledSample(sample, file.Key))))
        {
            if (given.TryAdd(row.Sample.UnixMilliseconds, row))
            {
                continue;
            }

            var first = given[row.Sample.UnixMilliseconds];
            if (first.Sample.SameValuesAs(row.Sample))
            {
                review.Count(Table, repeats: 1);
            }
            else
            {
                review.Faults.Add(() => Review.Twice(row.Source, part.Name, Describe(row.Sample), first.Source, Describe(first.Sample)));
            }
        }

        var days = given.Values.Select(row => row.Hour).Distinct().Select(hour => hour.OperatingDay).Distinct();
        var standing = await SampleLog.LoadAsync(session, part.Name, days, long.MaxValue, cancellation);
        List<FiledSample> admitted = [];
        foreach (var row in given.Values.OrderBy(row => row.Sample.UnixMilliseconds))
        {
            var held = !standing.TryGetValue(row.Sample.UnixMilliseconds, out var recorded) ? Held.Nothing
                : recorded.Sample.SameValuesAs(row.Sample) ? Held.Same
                : Held.Other;
            if (review.Admit(Table, held, row.Source, () => (part.Name, Describe(row.Sample), $"{Describe(recorded.Sample)}, from {recorded.Source}")))
            {
                admitted.Add(row);
                standing[row.Sample.UnixMilliseconds] = row;
            }
        }

        return new(part.Name, review, admitted, standing.Values);
    }

    /// <summary>Leaves out the samples of an hour that stays withdrawn.</summary>
    public void Drop(OperatingHour hour)
    {
        if (admitted.Remove(hour, out var samples))
        {
            review.Count(Table, fresh: -samples.Count, repeats: samples.Count);
        }
    }

    public void Append(Commit commit)
    {
        foreach (var day in admitted.OrderBy(hour => hour.Key.Number).GroupBy(hour => hour.Key.OperatingDay, hour => hour.Value))
        {
            foreach (var file in day.SelectMany(hour => hour).GroupBy(row => row.File, row => row.Sample))
            {
                commit.Append(StreamKeys.Telemetry(resource, day.Key), TelemetryRecorded.Of(file.Key, [.. file]));
            }
        }
    }

    private static string Describe(Sample sample) =>
        $"[{sample.At.Iso()}: expected {Say.Mw(sample.ExpectedMw)}, actual {Say.Mw(sample.ActualMw)}{(sample.Regulating ? "" : ", not regulating")}]";
}
