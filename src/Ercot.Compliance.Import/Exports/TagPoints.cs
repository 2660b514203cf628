using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Import.Tags;
using Ercot.Compliance.Import.Telemetry;

namespace Ercot.Compliance.Import.Exports;

/// <summary>The points of one tag, from all the files.</summary>
internal sealed record Feed(OwnedTag Owner, List<Shelf> Shelves)
{
    public TagField Field => Owner.Tag.Field;

    public Source Source => new(Shelves[0].File, 0);
}

/// <summary>All the points of one run. They are joined only at its end, since a Resource's tags may each have a file of their own.</summary>
internal sealed class TagPoints(Func<TagBook> gather) : IDisposable
{
    private readonly Lazy<TagBook> book = new(gather);
    private readonly OrderedDictionary<(string, string), Feed> feeds = [];

    public TagBook Book => book.Value;

    public SampleSpool Spool { get; } = new(Sources.Spool.Create);

    public StatusNames Statuses { get; } = new();

    public IReadOnlyList<Feed> Feeds => feeds.Values;

    public long BadCount { get; private set; }

    /// <summary>Takes over what the stretches of one file have shelved.</summary>
    public void Add(string file, IEnumerable<(Channels Channels, int LinesBefore)> stretches, FaultList warnings)
    {
        var leftOut = new LeftOut();
        foreach (var (channels, linesBefore) in stretches)
        {
            foreach (var channel in channels.Opened.Where(channel => channel.Shelf.Count > 0))
            {
                channel.Shelf.LinesBefore = linesBefore;
                channel.Shelf.Finish();
                leftOut.Add(channel.LeftOut, linesBefore);
                feeds.TryAdd(channel.Owner.Identity, new(channel.Owner, []), out var place);
                feeds.GetAt(place).Value.Shelves.Add(channel.Shelf);
            }
        }

        leftOut.Warn(file, warnings, "value");
        BadCount += leftOut.Count;
    }

    public void Dispose() => Spool.Dispose();
}
