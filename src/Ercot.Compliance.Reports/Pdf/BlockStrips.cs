using Ercot.Compliance.Reports.Charting;
using Ercot.Compliance.Reports.Documents;
using Ercot.Compliance.Reports.Typesetting;

namespace Ercot.Compliance.Reports.Pdf;

/// <summary>Sets a document's blocks in a column of the given width.</summary>
internal sealed class BlockStrips(double width, bool formal)
{
    private const double LabelWidth = 110;
    private const double Indent = 12;
    private const int MostLargeCharts = 40;
    private const double ChartGap = 10;

    public IEnumerable<Strip> Title(Document document) =>
    [
        .. Prose(document.Title, TextStyle.Title),
        .. Prose(document.Subtitle, TextStyle.Subtitle),
        Strip.Space(6),
        Strip.Rule(Palette.Accent, 1.2, width),
        Strip.Space(formal ? 44 : 6),
    ];

    public IEnumerable<Strip> Of(Block block) => block switch
    {
        Heading { Sub: true } heading => Strips.Leading(
        [
            Strip.Space(7), Strip.Rule(Palette.Rule, 0.4, width), Strip.Space(5), .. Text(heading.Text, TextStyle.Strong, 0, width), Strip.Space(2),
        ]),
        Heading heading => Strips.Leading(
        [
            Strip.Space(formal ? 26 : 12),
            .. Text(heading.Text, TextStyle.Heading, 0, width).Select((line, i) => line with { Section = i == 0 ? heading.Text : null }),
            Strip.Space(3),
        ]),
        Headline headline => [Strip.Space(4), .. Prose(headline.Text, TextStyle.Headline), Strip.Space(8)],
        Paragraph { Aside: true } aside => Strips.Leading([.. Prose(aside.Text, TextStyle.SmallMuted), Strip.Space(3)]),
        Paragraph paragraph => Strips.Together([.. Prose(paragraph.Text, TextStyle.Body), Strip.Space(4)]),
        Callout callout => Of(callout),
        Particulars particulars => [.. particulars.Items.SelectMany(item => Of(item.Label, item.Value)), Strip.Space(3)],
        Bullets bullets =>
        [
            .. Strips.Leading([Strip.Space(3), .. Text(bullets.Label, TextStyle.SmallStrong, 0, width)]),
            .. bullets.Items.SelectMany(Of),
            Strip.Space(2),
        ],
        Listing { Table.Rows.Count: 0 } listing => Of(new Paragraph(listing.WhenEmpty)),
        Listing listing => new TableStrips(listing.ForReading(), width).All(),
        Charts charts => [.. Of(new Heading(charts.Heading)), .. Of(new Paragraph(charts.Legend, Aside: true)), .. Of(charts.Items)],
        _ => throw new ArgumentOutOfRangeException(nameof(block)),
    };

    private static IEnumerable<Strip> Text(string text, TextStyle style, double left, double right) =>
        style.Wrap(text, right - left).Select(line => new Strip(style.LineHeight, (canvas, top) => canvas.Text(line, style, left, top)));

    /// <summary>Columns of lines of one height, side by side.</summary>
    private static List<Strip> Beside(params IEnumerable<IEnumerable<Strip>> columns) =>
    [
        .. columns.SelectMany(column => column.Index()).GroupBy(line => line.Index, line => line.Item)
            .Select(line => new Strip(line.Max(strip => strip.Height), line.Select(strip => strip.Draw).Aggregate((all, next) => all + next))),
    ];

    private IEnumerable<Strip> Prose(string text, TextStyle style) => !formal
        ? Text(text, style, 0, width)
        : style.Wrap(text, width)
            .Select(line => new Strip(style.LineHeight, (canvas, top) => canvas.Text(line, style, (width - style.Width(line)) / 2, top)));

    private IEnumerable<Strip> Of(Callout callout)
    {
        Strip[] box =
        [
            Strip.Space(6),
            .. Text(callout.Lead, TextStyle.Strong, Indent, width - Indent),
            .. Text(callout.Text, TextStyle.Body, Indent, width - Indent),
            Strip.Space(6),
        ];
        return Strips.Together([Strip.Space(4), .. box.Select(strip => strip.On(Palette.Caution, width)), Strip.Space(4)]);
    }

    private IEnumerable<Strip> Of(string label, object? value) => Strips.Together(
        [.. Beside(Text(label, TextStyle.Label, 0, LabelWidth), Text(Cells.Text(value), TextStyle.Body, LabelWidth, width)), Strip.Space(1.5)]);

    private IEnumerable<Strip> Of(Bullet bullet) => Strips.Together(
    [
        Strip.Space(1.5),
        .. Beside(Text("•", TextStyle.Small, 3, Indent), Text(bullet.Text, TextStyle.Small, Indent, width)),
        .. bullet.Details.SelectMany(detail => Text(detail, TextStyle.SmallMuted, Indent, width)),
    ]);

    /// <summary>A market's charts are set smaller than a QSE's, to save paper.</summary>
    private IEnumerable<Strip> Of(IReadOnlyList<Chart> charts)
    {
        var across = charts.Count <= MostLargeCharts ? 2 : 3;
        return charts.Chunk(across).SelectMany(row => Row(row, (width - (ChartGap * (across - 1))) / across));
    }

    private static IEnumerable<Strip> Row(Chart[] charts, double each)
    {
        var scale = each / Drawing.Width;
        var placed = charts.Select((chart, i) => (Chart: chart, Left: i * (each + ChartGap))).ToList();
        return Strips.Together(
        [
            Strip.Space(12),
            .. Beside(placed.Select(one => Text(one.Chart.Name, TextStyle.SmallStrong, one.Left, one.Left + each)
                .Concat(Text(one.Chart.Caption, TextStyle.SmallMuted, one.Left, one.Left + each)))),
            new(Drawing.Height * scale, (canvas, top) =>
                placed.ForEach(one => canvas.Shapes(one.Chart.Drawing.Shapes, one.Left, top, scale))),
        ]);
    }
}
