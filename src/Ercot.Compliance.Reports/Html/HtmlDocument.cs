using System.Net;
using Ercot.Compliance.Reports.Documents;
using Ercot.Compliance.Reports.Typesetting;

namespace Ercot.Compliance.Reports.Html;

/// <summary>Writes a document as one page that runs nothing and loads nothing.</summary>
internal static class HtmlDocument
{
    /// <summary>A word longer than this may break, so that one name cannot push a table off the paper.</summary>
    private const int LongWord = 24;

    private static readonly string StyleSheet = Embedded.Text("document.css");

    public static void Write(TextWriter writer, Document document)
    {
        var blocks = document.Blocks.ToList();
        writer.Write($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{Text(document.Title)} ({Text(document.Subtitle)})</title>
            <style>
            {StyleSheet}</style>
            </head>
            <body{(document.Formal ? " class=\"formal\"" : "")}>
            <header><h1>{Text(document.Title)}</h1><p>{Text(document.Subtitle)}</p></header>
            {(document.Formal ? "" : $"<nav aria-label=\"Contents\">{string.Concat(blocks.Select(Link))}</nav>")}
            <main>

            """);
        foreach (var (place, block) in blocks.Index())
        {
            writer.Write(Markup(block, place));
            writer.Write('\n');
        }

        writer.Write($"</main>\n<footer>{Text(document.Footer)}</footer>\n</body>\n</html>\n");
    }

    private static string Text(object? value) => WebUtility.HtmlEncode(Cells.Text(value));

    private static string Link(Block block, int place) => block switch
    {
        Heading { Sub: false } heading => $"<a href=\"#s{place}\">{Text(heading.Text)}</a>",
        Charts charts => Link(new Heading(charts.Heading), place),
        _ => "",
    };

    private static string Markup(Block block, int place) => block switch
    {
        Heading { Sub: true } heading => $"<h3>{Text(heading.Text)}</h3>",
        Heading heading => $"<h2 id=\"s{place}\">{Text(heading.Text)}</h2>",
        Headline headline => $"<p class=\"headline\">{Text(headline.Text)}</p>",
        Paragraph paragraph => $"<p{(paragraph.Aside ? " class=\"aside\"" : "")}>{Text(paragraph.Text)}</p>",
        Callout callout => $"<p class=\"callout\"><strong>{Text(callout.Lead)}</strong> {Text(callout.Text)}</p>",
        Particulars facts => $"<dl>{Each(facts.Items, item => $"<dt>{Text(item.Label)}</dt><dd>{Text(item.Value)}</dd>")}</dl>",
        Bullets bullets => $"<p class=\"label\">{Text(bullets.Label)}</p><ul>{Each(bullets.Items, Markup)}</ul>",
        Listing { Table.Rows.Count: 0 } listing => $"<p>{Text(listing.WhenEmpty)}</p>",
        Listing listing => Markup(new Grid(listing.ForReading())),
        Charts charts => Markup(new Heading(charts.Heading), place) + Markup(new Paragraph(charts.Legend, Aside: true), place)
            + $"<div class=\"charts\">{Each(charts.Items, Markup)}</div>",
        _ => throw new ArgumentOutOfRangeException(nameof(block)),
    };

    private static string Markup(Bullet bullet) => $"<li>{Text(bullet.Text)}{Each(bullet.Details, detail => $"<div>{Text(detail)}</div>")}</li>";

    private static string Markup(Chart chart) =>
        $"<figure><figcaption><b>{Text(chart.Name)}</b> <span>{Text(chart.Caption)}</span></figcaption>{chart.Drawing.Svg()}</figure>";

    private static string Markup(Grid grid)
    {
        var headers = grid.Headers.Select((header, i) => $"<th scope=\"col\"{(grid.Numeric[i] ? " class=\"number\"" : "")}>{Text(header)}</th>");
        return $"<div class=\"scroll\"><table><thead><tr>{string.Concat(headers)}</tr></thead>\n"
            + $"{Each(Enumerable.Range(0, grid.Rows.Count), Row)}</table></div>";

        // A body for each row keeps the row and its note on one sheet of paper.
        string Row(int row) =>
            $"<tbody><tr>{string.Concat(grid.Rows[row].Select((_, column) => Cell(grid, row, column)))}</tr>"
            + (grid.Note(row) is { } note ? $"<tr><td class=\"note\" colspan=\"{grid.Headers.Length}\">{Text(note)}</td></tr>" : "") + "</tbody>";
    }

    private static string Cell(Grid grid, int row, int column)
    {
        var text = grid.Rows[row][column];
        var kind = grid.Numeric[column] ? " class=\"number\""
            : grid.Unbreakable[column] ? " class=\"whole\""
            : text.Split(' ').Any(word => word.Length > LongWord) ? " class=\"long\""
            : "";
        return $"<td{kind}>{(grid.IsAdverse(row, column) ? $"<strong>{Text(text)}</strong>" : Text(text))}</td>";
    }

    private static string Each<T>(IEnumerable<T> items, Func<T, string> markup) => string.Join('\n', items.Select(markup));
}
