using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Ledger.Changes;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Ledger.Telemetry;

namespace Ercot.Compliance.Ledger.Importing;

/// <summary>
/// What an import does to one Resource's telemetry of one day, as its stream stood at some version. Each hour that gained a sample is
/// scored with all that it has, so an hour split over two imports scores as it would in one. It keeps no sample.
/// </summary>
internal sealed class DayImport(string resource, GivenDay given, Review review)
{
    public string Stream { get; } = StreamKeys.Telemetry(resource, given.Day);

    /// <summary>Its own, since days are planned side by side.</summary>
    public Review Review => review;

    public long Version { get; private set; }

    public List<SamplesRecorded> Events { get; } = [];

    /// <summary>Null when the day gains nothing.</summary>
    public IntervalsMeasured? Intervals { get; private set; }

    /// <summary>In order of hour. Each cites the first sample that this import brought for it.</summary>
    public List<FiledScore> Scores { get; } = [];

    /// <summary>Hours that gained samples and have none in which the Resource was regulating.</summary>
    public List<OperatingHour> Unscored { get; } = [];

    /// <summary>Returns the blocks that its events name.</summary>
    /// <param name="open">Reads the recorded blocks, which a repeat does not need.</param>
    public async Task<List<SampleBlock>> PlanAsync(List<LedgerEvent> recorded, Func<Task<Dictionary<string, SampleBlock>>> open)
    {
        Version = recorded.Count;
        using var room = MemoryPool<MeteredSample>.Shared.Rent(given.Count);
        var rows = room.Memory[..Distinct(room.Memory.Span, review)];
        if (recorded.Count == 0)
        {
            review.Count(DayMerge.Table, fresh: rows.Length);
            return Record(rows.Span, rows.Span, null);
        }

        var whole = SampleLog.StandingWhole(recorded);
        if (whole.Sum(block => block.Count) >= rows.Length && Pack(rows.Span).TrueForAll(ours => whole.Exists(it => it.Sha256 == ours.Block.Sha256)))
        {
            review.Count(DayMerge.Table, repeats: rows.Length);
            return [];
        }

        var log = new SampleLog(recorded, await open());
        var merge = new DayMerge(resource, rows.Span, log, review);
        return merge.Admitted == 0 ? [] : Record(rows.Span[..merge.Admitted], CollectionsMarshal.AsSpan(merge.Standing), merge);
    }

    /// <summary>All that will stand, worked out again for the few days that have a deployment to measure.</summary>
    public List<MeteredSample> Standing(SampleLog log)
    {
        var (rows, unheard) = (new MeteredSample[given.Count], Review.Apart(review.Correcting));
        return new DayMerge(resource, rows.AsSpan(0, Distinct(rows, unheard)), log, unheard).Standing;
    }

    /// <summary>A block for each file.</summary>
    private List<(string File, int Count, SampleBlock Block)> Pack(ReadOnlySpan<MeteredSample> rows) =>
        given.Parts.TrueForAll(part => part.From.File == given.Parts[0].From.File)
            ? [(rows[0].File, rows.Length, SampleBlock.Of(rows))]
            : [.. rows.ToArray().GroupBy(row => row.File).Select(file => (file.Key, file.Count(), SampleBlock.Of([.. file])))];

    private int Distinct(Span<MeteredSample> room, Review told)
    {
        given.CopyTo(room);
        var count = SampleOrder.Distinct(
            room[..given.Count], (row, first) =>
                told.Faults.Add(() => Review.Twice(row.Source, resource, $"{row}", first.Source, $"{first}"))).Length;
        told.Count(DayMerge.Table, repeats: given.Count - count);
        return count;
    }

    private List<SampleBlock> Record(ReadOnlySpan<MeteredSample> admitted, ReadOnlySpan<MeteredSample> standing, DayMerge? merge)
    {
        var touched = FirstOfEachHour(admitted);
        foreach (var hour in merge?.Outrun ?? [])
        {
            touched.TryAdd(hour, admitted[^1].Source);
        }

        var scores = TelemetryScoring.Hours(SampleOrder.Minutes(standing)).FindAll(score => touched.ContainsKey(score.Hour));
        Scores.AddRange(scores.Select(score => new FiledScore(score with { Line = touched[score.Hour].Line }, touched[score.Hour].File, true)));
        Unscored.AddRange(touched.Keys.Except(scores.Select(score => score.Hour)).OrderBy(hour => hour.Number));
        Intervals = IntervalsMeasured.Of(given.Day, admitted[0].Source, IntervalMeter.Measure(standing));

        var blocks = Pack(admitted);
        Events.AddRange(blocks.Select(it => new SamplesRecorded(it.File, it.Count, it.Block.Sha256, merge is { Supersedes: true }, null)));
        return blocks.ConvertAll(it => it.Block);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Dictionary<OperatingHour, Source> FirstOfEachHour(ReadOnlySpan<MeteredSample> rows)
    {
        var (firsts, end) = (new Dictionary<OperatingHour, Source>(), long.MinValue);
        foreach (ref readonly var row in rows)
        {
            if (row.Sample.UnixMilliseconds >= end)
            {
                firsts[row.Hour] = row.Source;
                end = (row.Hour.Number + 1L) * NodaConstants.MillisecondsPerHour;
            }
        }

        return firsts;
    }
}
