using Ercot.Compliance.Reports.Terminal;
using Ercot.Compliance.Reports.Typesetting;

namespace Ercot.Compliance.Reports;

/// <summary>Writes aligned columns and wrapped text for a terminal, never wider than asked.</summary>
internal static class TextTable
{
    public const int Width = 100;

    private const string Gap = "  ";
    private const int NoteIndent = 4;

    public static void Write(TextWriter writer, Table table, int width = Width)
    {
        var grid = new Grid(table);
        var room = width - (Gap.Length * (table.Columns.Count - 1));
        var needs = new ColumnWidths(grid, TerminalWidth.Of, (_, _) => TerminalWidth.Of);
        if (needs.Least > room)
        {
            WriteStacked(writer, grid, width);
            return;
        }

        var widths = needs.Fit(room, step: 1);
        WriteRow(writer, grid, widths, grid.Headers, header: true);
        WriteRow(writer, grid, widths, [.. widths.Select(column => new string('-', (int)column))]);
        for (var row = 0; row < grid.Rows.Count; row++)
        {
            WriteRow(writer, grid, widths, grid.Rows[row]);
            WriteNote(writer, grid.Note(row), width);
        }
    }

    /// <summary>The text on one line, with anything that could steer a terminal spelled out.</summary>
    public static string Plain(string text) => Cells.Plain(text);

    /// <summary>Plain lines, each indented, with no line end after the last.</summary>
    public static string Wrap(string text, int indent = 0, int width = Width)
    {
        indent = Math.Min(indent, width / 2);
        var lines = Lines.Wrap(Plain(text), width - indent, TerminalWidth.Of);
        return string.Join('\n', lines.Select(line => (new string(' ', indent) + line).TrimEnd()));
    }

    private static void WriteRow(TextWriter writer, Grid grid, double[] widths, string[] cells, bool header = false)
    {
        var wrapped = cells.Select((cell, column) => Lines.Wrap(cell, widths[column], TerminalWidth.Of)).ToList();
        var height = wrapped.Max(lines => lines.Count);
        for (var line = 0; line < height; line++)
        {
            var parts = wrapped.Select((lines, column) =>
            {
                // Headers rest on the rule below them.
                var text = lines.ElementAtOrDefault(header ? line - (height - lines.Count) : line) ?? "";
                var padding = new string(' ', (int)Math.Max(0, widths[column] - TerminalWidth.Of(text)));
                return grid.Numeric[column] ? padding + text : text + padding;
            });
            writer.Write(string.Join(Gap, parts).TrimEnd() + "\n");
        }
    }

    /// <summary>For more columns than fit side by side: a line for each cell.</summary>
    private static void WriteStacked(TextWriter writer, Grid grid, int width)
    {
        for (var row = 0; row < grid.Rows.Count; row++)
        {
            writer.Write(row == 0 ? "" : "\n");
            foreach (var (header, cell) in grid.Headers.Zip(grid.Rows[row]))
            {
                writer.Write(Wrap($"{header}: {cell}", 0, width) + "\n");
            }

            WriteNote(writer, grid.Note(row), width);
        }
    }

    private static void WriteNote(TextWriter writer, string? note, int width) =>
        writer.Write(note is null ? "" : Wrap(note, NoteIndent, width) + "\n");
}
