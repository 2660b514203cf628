using System.Runtime.ExceptionServices;
using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Telemetry;

namespace Ercot.Compliance.Import.Exports;

/// <summary>Makes samples of all the points, each Resource on a core of its own, and says what could not be joined.</summary>
internal sealed class Joining(TagPoints points, FaultList faults, FaultList warnings, CancellationToken cancellation)
{
    private const long Hour = NodaConstants.MillisecondsPerHour;

    /// <param name="sinkFor">Takes a Resource and a file.</param>
    public void Deliver(string? named, Func<string, Source, SampleSink> sinkFor)
    {
        if (points.Feeds.Count == 0 || faults.Count > 0 || Whole(Plant.Among(points.Feeds, named)) is not [_, ..] plants)
        {
            return;
        }

        // An export says nothing of the days after it, however long a value may stand.
        var last = points.Feeds.SelectMany(feed => feed.Shelves).Max(shelf => shelf.Last);
        var end = Math.Max(last + Hour, Instant.FromUnixTimeMilliseconds(last).Day().End().ToUnixTimeMilliseconds());
        var sinks = plants.ConvertAll(
            plant => Plant.Files([plant.Of(TagField.ActualMw)!]).ToDictionary(file => file, file => sinkFor(plant.Name, new(file, 0))));
        var results = new Result[plants.Count];
        try
        {
            var cores = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };
            Parallel.For(0, plants.Count, cores, index => results[index] = Join(plants[index], sinks[index], end));
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Throw(errors.InnerExceptions[0]);
        }

        results.SelectMany(result => result.Conflicts).Distinct().ToList().ForEach(faults.Add);
        WarnOfSentinels(plants);
        WarnOfLateness([.. results.SelectMany(result => result.Late).DistinctBy(late => late.Tag)]);
        foreach (var (plant, _) in plants.Zip(results).Where(pair => pair.Second.Samples == 0))
        {
            warnings.Add(plant.Tell($"{plant.Name} has no samples: at no time do its set point and its output both have a good value."));
        }
    }

    /// <summary>One Resource that lacks a tag does not hold up a fleet, but files that come to nothing are refused.</summary>
    private List<Plant> Whole(List<Plant> plants)
    {
        var whole = plants.FindAll(plant => plant.Lack(points.Book) is null);
        if (plants.Count == 0)
        {
            faults.Add(new Fault(points.Feeds[0].Source, null, null, new(
                "It has only tags that are for every Resource, and no Resource to give them to.",
                points.Feeds.Any(feed => feed.Field == TagField.ActualMw) ? new Advice(Remedy.NameResource) : null)));
        }

        plants.Select(plant => plant.Lack(points.Book)).OfType<Fault>().ToList().ForEach(whole.Count == 0 ? faults.Add : warnings.Add);
        whole.Select(plant => plant.Rivals()).OfType<Fault>().ToList().ForEach(faults.Add);
        whole.Select(plant => plant.Unflagged(points.Book)).OfType<Fault>().ToList().ForEach(warnings.Add);
        return faults.Count > 0 ? [] : whole;
    }

    private Result Join(Plant plant, Dictionary<string, SampleSink> sinks, long end)
    {
        Strand[] strands = [.. plant.Feeds.Select(feed => new Strand(feed.Owner.Tag, feed.Shelves, plant.Range))];
        var samples = new TagJoin(strands, points.Statuses).Run(sinks, end, cancellation);
        foreach (var sink in sinks.Values)
        {
            sink.Finish();
        }

        return new(
            samples, [.. strands.Select(strand => strand.Conflict).OfType<Fault>()],
            [.. strands.Where(strand => strand.FirstLate is not null).Select(strand => (strand.Tag, strand.FirstLate!.Value))]);
    }

    private void WarnOfSentinels(List<Plant> plants)
    {
        var far = from plant in plants
                  from shelf in plant.Feeds.SelectMany(feed => feed.Shelves)
                  from doubt in shelf.Doubts
                  where !plant.Range.Reaches(doubt.Key)
                  group (Line: doubt.Value.Line + shelf.LinesBefore, doubt.Value.Text, doubt.Value.Count) by shelf.File;
        foreach (var file in far)
        {
            var leftOut = new LeftOut();
            file.ToList().ForEach(doubt => leftOut.Add(doubt.Line, doubt.Text, doubt.Count));
            leftOut.Warn(file.Key, warnings);
        }
    }

    private void WarnOfLateness(List<(Tag Tag, Source Source)> late)
    {
        if (late is [var (tag, source), .. var others])
        {
            warnings.Add(new Fault(
                source, null, null,
                $"{tag.Name} had no value for more than {tag.HoldSeconds ?? Tag.UsualHoldSeconds:N0} s before this one, which leaves a gap"
                + $"{(others.Count > 0 ? $", as in {Say.Count(others.Count, "other tag")}" : "")}. "
                + "A tag that is stored only on change needs a longer hold_seconds."));
        }
    }

    private sealed record Result(long Samples, List<Fault> Conflicts, List<(Tag Tag, Source Source)> Late);
}
