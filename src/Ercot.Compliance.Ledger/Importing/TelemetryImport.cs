using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Ledger.Changes;
using Ercot.Compliance.Ledger.Metering;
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
    private readonly Dictionary<OperatingHour, List<MeteredSample>> admitted;
    private readonly ILookup<OperatingHour, MeteredSample> standing;

    private TelemetryImport(string resource, IEnumerable<MeteredSample> admitted, IEnumerable<MeteredSample> standing)
    {
        this.resource = resource;
        this.admitted = admitted.GroupBy(row => row.Hour).ToDictionary(hour => hour.Key, hour => hour.ToList());
        this.standing = standing.ToLookup(row => row.Hour);
        foreach (var hour in this.standing.Where(hour => this.admitted.ContainsKey(hour.Key)).OrderBy(hour => hour.Key.Number))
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
        Dictionary<long, MeteredSample> given = [];
        foreach (var row in part.Days().SelectMany(day => day.Rows()))
        {
            if (given.TryAdd(row.Sample.UnixMilliseconds, row))
            {
                continue;
            }

            var first = given[row.Sample.UnixMilliseconds];
            if (first.Completing(row) is { } both)
            {
                given[row.Sample.UnixMilliseconds] = both;
                review.Count(Table, repeats: 1);
            }
            else
            {
                review.Faults.Add(() => Review.Twice(row.Source, part.Name, Describe(row), first.Source, Describe(first)));
            }
        }

        var days = given.Values.Select(row => row.Hour).Distinct().Select(hour => hour.OperatingDay).Distinct();
        Dictionary<long, MeteredSample> withdrawn = [];
        var standing = await SampleLog.LoadAsync(session, part.Name, days, long.MaxValue, cancellation, withdrawn);

        // An hour that comes again with another value is a new one. Scoring only the samples that changed would misjudge it.
        var mended = given.Values.Where(row => withdrawn.TryGetValue(row.Sample.UnixMilliseconds, out var old) && row.Completing(old) is null)
            .Select(row => row.Hour).ToHashSet();
        List<MeteredSample> admitted = [];
        foreach (var row in given.Values.OrderBy(row => row.Sample.UnixMilliseconds))
        {
            // A further column for a recorded sample completes it; it does not contradict it.
            var known = standing.TryGetValue(row.Sample.UnixMilliseconds, out var recorded);
            var whole = known ? row.Completing(recorded) : row;
            var held = withdrawn.ContainsKey(row.Sample.UnixMilliseconds) && !mended.Contains(row.Hour) ? Held.SameButVoided
                : whole is null ? Held.Other
                : known && whole.Value.Conditions == recorded.Conditions ? Held.Same : Held.Nothing;
            if (review.Admit(Table, held, row.Source, () => (part.Name, Describe(row), $"{Describe(recorded)}, from {recorded.Source}")))
            {
                admitted.Add(standing[row.Sample.UnixMilliseconds] = whole ?? row);
            }
        }

        return new(part.Name, admitted, standing.Values);
    }

    public List<ChangedDay> ChangedDays()
    {
        var hours = standing.ToLookup(hour => hour.Key.OperatingDay);
        return
        [
            .. from hour in admitted.OrderBy(hour => hour.Key.Number)
               group hour.Value[0].Source by hour.Key.OperatingDay into day
               select new ChangedDay(day.Key, day.First(), [.. hours[day.Key].SelectMany(hour => hour).OrderBy(row => row.Sample.UnixMilliseconds)]),
        ];
    }

    public void Append(Commit commit)
    {
        foreach (var day in admitted.OrderBy(hour => hour.Key.Number).GroupBy(hour => hour.Key.OperatingDay, hour => hour.Value))
        {
            foreach (var file in day.SelectMany(hour => hour).GroupBy(row => row.File))
            {
                commit.Append(StreamKeys.Telemetry(resource, day.Key), TelemetryRecorded.Of(file.Key, file.ToList()));
            }
        }
    }

    private static string Describe(MeteredSample row) =>
        $"[{row.Sample.At.Iso()}: expected {Say.Mw(row.Sample.ExpectedMw)}, actual {Say.Mw(row.Sample.ActualMw)}"
        + $"{(row.Sample.Regulating ? "" : ", not regulating")}{(row.Conditions.IsEmpty ? "" : $", {row.Conditions}")}]";
}
