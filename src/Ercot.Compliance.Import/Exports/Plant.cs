using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Tags;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Exports;

/// <summary>The tags that the files have of one Resource.</summary>
internal sealed record Plant(string Name, List<Feed> Feeds)
{
    /// <summary>Of its ordinary values.</summary>
    public PowerRange Range { get; } = RangeOf(Feeds);

    /// <param name="named">The Resource that the user named, which takes a set point and an output that are for every Resource.</param>
    public static List<Plant> Among(IReadOnlyList<Feed> feeds, string? named)
    {
        var shared = feeds.Where(feed => feed.Owner.IsShared).ToList();
        var owned = feeds.Except(shared).ToLookup(feed => feed.Owner.Resource, StringComparer.OrdinalIgnoreCase);
        var ownedFiles = Files(feeds.Except(shared));
        var names = owned.Select(own => own.Key).Concat(named is not null && !owned.Contains(named) && shared.Exists(IsOutput) ? [named] : []);
        return [.. names.Select(name => new Plant(name, [.. owned[name], .. SharedWith(name)]))];

        // From the Resource's own files, and from those that are nobody's. Its own tag for a field outranks one for all.
        IEnumerable<Feed> SharedWith(string name)
        {
            var files = Files(owned[name]);
            return shared.Where(feed => owned[name].All(own => own.Field != feed.Field))
                .Select(feed => feed with { Shelves = feed.Shelves.FindAll(shelf => files.Contains(shelf.File) || !ownedFiles.Contains(shelf.File)) })
                .Where(feed => feed.Shelves.Count > 0);
        }

        static bool IsOutput(Feed feed) => feed.Field == TagField.ActualMw;
    }

    public static HashSet<string> Files(IEnumerable<Feed> feeds) => [.. feeds.SelectMany(feed => feed.Shelves, (_, shelf) => shelf.File)];

    public Feed? Of(TagField field) => Feeds.Find(feed => feed.Field == field);

    public Fault? Rivals() => Feeds.GroupBy(feed => feed.Field).FirstOrDefault(same => same.Count() > 1) is not { } rivals ? null : Tell(
        $"{Say.List(rivals.Select(feed => feed.Owner.Tag.Name))} each give {Tag.Column(rivals.Key)} of {Name}. "
            + "Withdraw all but one, or export only one.");

    /// <summary>Why it can have no samples.</summary>
    public Fault? Lack(TagBook book) =>
        new[] { TagField.ExpectedMw, TagField.ActualMw }.Where(field => Of(field) is null).ToList() is not [var lacked, ..]
        ? null
        : Tell($"{Name} has no samples without {Tag.Column(lacked)}" + (Known(book, lacked) is { } tag
            ? $", and the files have no value of {tag.Name}. Give the exports of all its tags together."
            : ", and the tags table has no tag for that. Add one."));

    public Fault? Unflagged(TagBook book) => Of(TagField.Regulating) is null && Known(book, TagField.Regulating) is { } tag
        ? Tell($"The files have no value of {tag.Name}, so every sample of {Name} counts as regulating.")
        : null;

    public Fault Tell(Message problem) => new(Feeds[0].Source, null, null, problem);

    private static PowerRange RangeOf(List<Feed> feeds)
    {
        var range = new PowerRange();
        foreach (var shelf in feeds.Where(feed => feed.Field.IsPower()).SelectMany(feed => feed.Shelves))
        {
            range.Add(shelf.Range);
        }

        return range;
    }

    private Tag? Known(TagBook book, TagField field) =>
        book.All.FirstOrDefault(owned => owned.Tag.Field == field && (owned.IsShared || Words.Is(owned.Resource, Name)))?.Tag;
}
