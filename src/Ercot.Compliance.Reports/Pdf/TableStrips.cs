using Ercot.Compliance.Reports.Typesetting;

namespace Ercot.Compliance.Reports.Pdf;

/// <summary>Sets a table across the page, with a header that repeats on each page that it reaches.</summary>
internal sealed class TableStrips
{
    private const double Padding = 4;
    private const double RowPadding = 2.2;
    private const double NoteIndent = 14;

    private readonly Grid grid;
    private readonly double width;
    private readonly double[] widths;
    private readonly double[] lefts;

    public TableStrips(Table table, double width)
    {
        (grid, this.width) = (new Grid(table, TextStyle.Printable), width);
        var room = width - (2 * Padding * grid.Headers.Length);
        widths = new ColumnWidths(grid, TextStyle.SmallStrong.Width, (row, column) => StyleOf(row, column).Width).Fit(room, step: 1);

        // Room to spare goes between the columns, so that every table spans the page.
        var gap = (2 * Padding) + ((room - widths.Sum()) / Math.Max(1, widths.Length - (grid.Numeric[^1] ? 1 : 0)));
        lefts = [.. widths.Select((_, column) => Padding + widths[..column].Sum() + (gap * column))];
    }

    public IEnumerable<Strip> All()
    {
        Strip[] padded = [Strip.Space(RowPadding), .. Line(grid.Headers, _ => TextStyle.SmallStrong, header: true), Strip.Space(RowPadding)];
        Strip[] header = [.. padded.Select(strip => strip.On(Palette.Shade, width)), Strip.Rule(Palette.Accent, 0.7, width)];
        var rows = Enumerable.Range(0, grid.Rows.Count).SelectMany(Row).Select(strip => strip with { Continuation = header });
        return [Strip.Space(2) with { KeepWithNext = true }, .. header.Leading(), .. rows, Strip.Space(6)];
    }

    private TextStyle StyleOf(int row, int column) => grid.IsAdverse(row, column) ? TextStyle.SmallAdverse : TextStyle.Small;

    private IEnumerable<Strip> Row(int row)
    {
        var style = TextStyle.SmallMuted;
        var note = grid.Note(row) is { } text ? style.Wrap(text, width - NoteIndent - Padding) : [];
        return Strips.Together(
        [
            Strip.Space(RowPadding),
            .. Line(grid.Rows[row], column => StyleOf(row, column)),
            .. note.Select(line => new Strip(style.LineHeight, (canvas, top) => canvas.Text(line, style, NoteIndent, top))),
            Strip.Space(RowPadding),
            Strip.Rule(Palette.Rule, 0.4, width),
        ]);
    }

    private IEnumerable<Strip> Line(string[] cells, Func<int, TextStyle> styleOf, bool header = false)
    {
        var wrapped = cells.Select((cell, column) => styleOf(column).Wrap(cell, widths[column])).ToList();
        var height = wrapped.Max(lines => lines.Count);
        return Enumerable.Range(0, height).Select(line => new Strip(TextStyle.Small.LineHeight, (canvas, top) =>
        {
            foreach (var (column, lines) in wrapped.Index())
            {
                var (text, style) = (lines.ElementAtOrDefault(header ? line - (height - lines.Count) : line) ?? "", styleOf(column));
                canvas.Text(text, style, lefts[column] + (grid.Numeric[column] ? widths[column] - style.Width(text) : 0), top);
            }
        }));
    }
}
