using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Scanning;
using Ercot.Compliance.Import.Sheets;
using Ercot.Compliance.Import.Tables;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Exports;

/// <summary>A historian's export, wide, side by side or long. Its points are gathered, and become samples once all the files are read.</summary>
internal sealed class ExportTable(TagPoints points, ScanPlan plan, CancellationToken cancellation) : Table("export", ExportColumns.All), IOpenLayout
{
    private const int TagsNamed = 8;
    private const int TagsOffered = 500;

    public override Column SampledAt => ExportColumns.Time;

    /// <summary>Whether the fast path read every export.</summary>
    public bool Scanned { get; private set; } = true;

    public HeaderFinding? Claim(int line, string[] names, IReadOnlyList<string[]> titles, IReadOnlyDictionary<string, string> keyMap)
    {
        var header = new Header(this, line, names, Array.ConvertAll(names, Spelling.Key), keyMap) { Titles = titles };
        if (LongShape.Of(header) is not null)
        {
            return new(header, line, Fit: 3);
        }

        if (!WideShape.MayBe(header))
        {
            return null;
        }

        var shape = new WideShape(header, points.Book, null);
        if (shape.HasTags)
        {
            return new(header, line, Fit: 2);
        }

        var tags = shape.UnknownTags.FindAll(name => name.Any(char.IsLetter));
        return tags.Count == 0 || !header.Has(ExportColumns.Time) || header.Has(ExportColumns.Resource)
            ? null
            : new(null, line, NoneKnown(tags), Fit: Math.Min(tags.Count, TagsOffered)) { Brief = NoneKnown(tags).Statement };
    }

    public override void Read(TableRows rows, FactBatch batch) => Read(rows, sheet: null);

    /// <param name="sheet">Lets a plain file be scanned.</param>
    public void Read(TableRows rows, Sheet? sheet)
    {
        var (header, source) = (rows.Row.Header, new Source(rows.File, rows.Row.Header.Line));
        var wide = LongShape.Of(header) is null ? new WideShape(header, points.Book, rows.Preamble) : null;
        var lanes = wide?.Lanes ?? [LongShape.Of(header)!];
        if (lanes.Count == 0)
        {
            rows.Faults.Add(
                new Fault(source, null, null, new("It has tags, and no column of times.", Remedy.MapThisColumn, ExportColumns.Time.Name)));
            return;
        }

        header.Point(ExportColumns.Time, lanes[0].Time);
        rows.Preamble!.Survey([.. lanes.SelectMany(lane => new[] { lane.Time, lane.Date }).Where(position => position >= 0).Distinct()]);
        rows.ForeseeMark([.. lanes.SelectMany(lane => lane.Values)]);
        var faults = rows.Faults.Count;
        var stretches =
            (sheet is null ? null : ExportScan.TryRead(new(plan, rows.Options, cancellation), sheet, rows, lanes, points)) ?? Forgivingly();
        points.Add(rows.File, stretches, rows.Warnings);

        List<string> unknown =
            [.. wide?.UnknownTags ?? [], .. stretches.SelectMany(stretch => stretch.Channels.Unknown).Where(name => name != "").Distinct()];
        if (unknown.Count > 0 && rows.Faults.Count == faults)
        {
            var none = stretches.TrueForAll(stretch => stretch.Channels.Opened.Count == 0);
            (none ? rows.Faults : rows.Warnings).Add(
                new Fault(source, null, null, none ? NoneKnown(unknown) : $"Skipped, as the tags table has no such tag: {Named(unknown)}."));
        }

        List<(Channels Channels, int LinesBefore)> Forgivingly()
        {
            var channels = new Channels(rows, points);
            new ExportRows(rows, lanes, channels).Read();
            Scanned = false;
            return [(channels, 0)];
        }
    }

    private static Message NoneKnown(List<string> tags) => new(
        $"No header was recognised, and the tags table has none of its tags: {Named(tags)}.",
        new Advice(Remedy.FillInTags) { Items = [.. tags.Take(TagsOffered).Select(Spelling.Printable)] });

    private static string Named(List<string> tags) => Say.List(
        tags.Take(TagsNamed).Select(tag => Spelling.Printable(tag[..Math.Min(tag.Length, 100)]))
            .Concat(tags.Count > TagsNamed ? [$"{tags.Count - TagsNamed:N0} more"] : []));
}
