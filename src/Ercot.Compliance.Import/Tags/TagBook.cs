using System.Text.RegularExpressions;
using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Tables;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Tags;

/// <summary>The tags by which one run reads its exports: the ledger's, and those of any tags table among its files.</summary>
internal sealed partial class TagBook(IReadOnlyList<OwnedTag> tags)
{
    private readonly ILookup<string, OwnedTag> byName = tags.ToLookup(owned => owned.Tag.Name, StringComparer.OrdinalIgnoreCase);

    public IReadOnlyList<OwnedTag> All => tags;

    public string Version => field ??= OwnedTag.VersionOf(tags);

    /// <summary>Looks through the files ahead of the reading proper, since they come in any order. That reading tells their faults.</summary>
    public static TagBook Gather(IEnumerable<Input> inputs, ReadOptions options, CancellationToken cancellation)
    {
        var table = new TagsTable();
        using var batch = new FactBatch();
        var map = options.Map.Where(pair => table.Columns.Any(column => Spelling.Same(column.Name, pair.Key))).ToDictionary();
        new TableFinder([table], options with { Map = map, Progress = null }, batch.Faults, batch.Warnings)
            .Read(inputs, (_, rows, _) => table.Read(rows, batch), cancellation);
        return new([.. batch.Tags().Select(row => row.Value).Concat(options.RecordedTags?.Invoke() ?? []).DistinctBy(owned => owned.Identity)]);
    }

    /// <summary>The rows for a header or a cell. An export may put a server before a tag, and a unit or "Value" after it.</summary>
    public List<OwnedTag> Find(string name)
    {
        var bare = Units.Bracketed(name).Name;
        return [.. byName[new[] { name, bare, Suffix().Replace(bare, "") }.SelectMany(form => new[] { form, Server().Replace(form, "") })
            .FirstOrDefault(byName.Contains, name)]];
    }

    /// <summary>The row that a tag came from. A file's own column of Resources may have made one for every Resource into one's own.</summary>
    public OwnedTag RowOf(OwnedTag used) => byName[used.Tag.Name].First(owned => ReferenceEquals(owned.Tag, used.Tag));

    [GeneratedRegex(@"[ ._:-]+(value|val)$", RegexOptions.IgnoreCase)]
    private static partial Regex Suffix();

    [GeneratedRegex(@"^(\\\\[^\\]+\\|\[[^\]]+\])")]
    private static partial Regex Server();
}
