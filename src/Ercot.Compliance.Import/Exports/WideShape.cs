using System.Text.RegularExpressions;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Tags;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Exports;

/// <summary>A header with a column for each tag. Each takes the nearest time to its left, so this is also the side-by-side shape.</summary>
internal sealed partial class WideShape
{
    private readonly Header header;
    private readonly string[] names;
    private readonly Role[] roles;
    private readonly string?[] stems;

    /// <param name="below">Shows what a column with no name holds. Null while the header is still being sought.</param>
    public WideShape(Header header, TagBook book, Preamble? below)
    {
        this.header = header;
        names = [.. header.Names.Select((name, position) => name == "" ? below?.SecondHeader.ElementAtOrDefault(position) ?? "" : name)];
        (roles, stems) = (new Role[names.Length], new string?[names.Length]);
        for (var position = 0; position < names.Length; position++)
        {
            names[position] = LongShape.NamesValue(names[position]) ? TagAbove(position, book) ?? names[position] : names[position];
            roles[position] = book.Find(names[position]) is not [] ? Role.Tag : RoleOf(position, below?.FirstRow.ElementAtOrDefault(position));
        }

        // A date with no time beside it is the whole timestamp.
        foreach (var position in All(Role.Date).Where(position => !Is(position - 1, Role.Time) && !Is(position + 1, Role.Time)).ToList())
        {
            roles[position] = Role.Time;
        }

        // Such as UNIT.STATUS. What is the quality of no other column must not be passed over in silence.
        var tags = All(Role.Tag).Concat(All(Role.UnknownTag)).Select(TagKey).ToList();
        foreach (var position in All(Role.Quality).Where(at => Stem(at) != "" && !tags.Exists(tag => IsQualityOf(at, tag))).ToList())
        {
            roles[position] = Role.UnknownTag;
        }

        Lanes = All(Role.Time).Any() ? [.. All(Role.Tag).Select(LaneAt)] : [];
    }

    private enum Role
    {
        Other,
        Tag,
        UnknownTag,
        Time,
        Date,
        Quality,
    }

    public List<Lane> Lanes { get; }

    public bool HasTags => All(Role.Tag).Any();

    public List<string> UnknownTags => [.. All(Role.UnknownTag).Select(position => names[position])];

    /// <summary>Cheap, so that the tags are fetched only for a file that may need them.</summary>
    public static bool MayBe(Header header) => header.Has(ExportColumns.Time) || HeadsTags(header.Names[0])
        || header.Names.Index().Any(name => IsTimeOfNext(header.Names, name.Index));

    private static bool HeadsTags(string name) => Spelling.Key(name) is "" or "tag" or "tags" or "tagname" or "index";

    private static bool IsTimeOfNext(string[] names, int position) => position + 1 < names.Length
        && TimeSuffix().Match(names[position]) is { Success: true, Index: > 0 and var length }
        && Words.Starts(names[position + 1], names[position][..length]);

    private Role RoleOf(int position, string? first)
    {
        var name = names[position];
        var mapped = header.Mapped.Contains(ExportColumns.Time);
        return mapped && Spelling.Same(name, header.Names[header[ExportColumns.Time]]) ? Role.Time
            : position == header[CommonColumns.Date] || (!mapped && TimeNames.Rate(name) == 1) ? Role.Date
            : TimeNames.Rate(name) == 2 || IsTimeOfNext(header.Names, position) ? (mapped ? Role.Other : Role.Time)
            : name == "" || (position == 0 && HeadsTags(name))
                ? (!mapped && Stamps.Parse(first, true, out _) != StampProblem.Malformed ? Role.Time : Role.Other)
            : position == header[ExportColumns.Quality] || QualitySuffix().IsMatch(name) ? Role.Quality
            : ExportColumns.Shared.Any(column => header[column] == position) ? Role.Other
            : Role.UnknownTag;
    }

    /// <summary>Over "Time, Value", a row above names the tag: over either of the two, or anywhere if there is only one.</summary>
    private string? TagAbove(int position, TagBook book)
    {
        var alone = header.Names.Count(LongShape.NamesValue) == 1;
        var above = header.Titles.SelectMany(cells => alone ? cells : cells.Take(position + 1).Skip(position - 1))
            .SelectMany(cell => new[] { cell, cell[(cell.IndexOf(": ", StringComparison.Ordinal) + 1)..].Trim() })
            .Where(cell => book.Find(cell) is not []).Distinct().ToList();
        return above is [var tag] ? tag : null;
    }

    private Lane LaneAt(int position)
    {
        var time = All(Role.Time).LastOrDefault(time => time < position, All(Role.Time).First());
        var date = Is(time - 1, Role.Date) ? time - 1 : Is(time + 1, Role.Date) ? time + 1 : -1;
        return new(time, date, [position]) { Tag = names[position], Quality = QualityOf(position, time) };
    }

    /// <summary>One that names the tag; or the plain one after it; or the only plain one that shares its time.</summary>
    private int QualityOf(int position, int time)
    {
        var tag = TagKey(position);
        var end = All(Role.Time).FirstOrDefault(next => next > Math.Max(position, time), names.Length);
        var plain = All(Role.Quality).Where(at => Stem(at) == "" && (All(Role.Time).Count() == 1 || (at > time && at < end))).ToList();
        return All(Role.Quality).Where(at => IsQualityOf(at, tag))
            .Concat(plain.Where(at => at == position + 1 || plain.Count == 1)).FirstOrDefault(-1);
    }

    private string TagKey(int position) => Spelling.Key(Units.Bracketed(names[position]).Name);

    private string Stem(int position) =>
        stems[position] ??= position == header[ExportColumns.Quality] ? "" : Spelling.Key(QualitySuffix().Replace(names[position], ""));

    private bool IsQualityOf(int position, string tag) =>
        Stem(position) is { Length: > 0 } stem && tag.StartsWith(stem, StringComparison.Ordinal) && tag.AsSpan(stem.Length) is "" or "value" or "pv";

    private bool Is(int position, Role role) => (uint)position < roles.Length && roles[position] == role;

    private IEnumerable<int> All(Role role)
    {
        for (var position = Array.IndexOf(roles, role); position >= 0; position = Array.IndexOf(roles, role, position + 1))
        {
            yield return position;
        }
    }

    [GeneratedRegex(@"[ ._:(-]+(time ?stamp|date ?time|time|ts)\)?$", RegexOptions.IgnoreCase)]
    private static partial Regex TimeSuffix();

    [GeneratedRegex(
        @"((^|[ ._:(\[-]+)((opc|data)?[ _]?quality([ _]?code)?|qual|q|status([ _]?code)?)|quality)[)\]]?([ ._]?[0-9]+)?$", RegexOptions.IgnoreCase)]
    private static partial Regex QualitySuffix();
}
