using Ercot.Compliance.Import.Sources;

namespace Ercot.Compliance.Import.Sheets;

/// <summary>One row's cells, trimmed, as stretches of one reused buffer.</summary>
internal sealed class Cells
{
    private char[] text = new char[1024];
    private (int Start, int Length, Kind Kind)[] cells = new (int, int, Kind)[32];
    private int used;

    private enum Kind : byte
    {
        Text,
        Typed,
        Uncalculated,
    }

    /// <summary>The line, or worksheet row, on which the row starts.</summary>
    public int Line { get; private set; }

    public int Count { get; private set; }

    /// <summary>Empty for a position that the row does not reach, and for -1. A formula with no result is a fault only here, when read.</summary>
    public ReadOnlySpan<char> this[int position] => (uint)position >= (uint)Count ? default
        : cells[position] is { Kind: not Kind.Uncalculated } cell ? text.AsSpan(cell.Start, cell.Length)
        : throw Uncalculated(position);

    /// <summary>Whether a workbook stored the cell as a number or a date, so that its spelling is ours and says nothing of the file.</summary>
    public bool IsTyped(int position) => cells[position].Kind == Kind.Typed;

    public void Start(int line) => (Line, Count, used) = (line, 0, 0);

    public void Add(ReadOnlySpan<char> cell, bool isTyped = false)
    {
        if (Count == cells.Length)
        {
            Array.Resize(ref cells, Count < Limits.Columns
                ? Count * 2
                : throw new UnreadableException(Line, $"Expected at most {Limits.Columns:N0} columns."));
        }

        if (cell is [<= ' ' or > '~', ..] or [.., <= ' ' or > '~'])
        {
            // Marks of byte order turn up in the middle of files that were joined.
            cell = cell.Trim().Trim("\uFEFF\u200B").Trim();
        }

        if (used + cell.Length > text.Length)
        {
            Array.Resize(ref text, 2 * (used + cell.Length));
        }

        cell.CopyTo(text.AsSpan(used));
        cells[Count++] = (used, cell.Length, isTyped ? Kind.Typed : Kind.Text);
        used += cell.Length;
    }

    public void AddUncalculated()
    {
        Add("(a formula)");
        cells[Count - 1].Kind = Kind.Uncalculated;
    }

    public bool AllEmptyFrom(int position) => position >= Count || cells[position].Start == used;

    public string[] ToArray() => [.. cells.Take(Count).Select(cell => new string(text, cell.Start, cell.Length))];

    private UnreadableException Uncalculated(int position) => new(
        Line,
        $"Cell {CellXml.LettersOf(position)}{Line} has a formula whose result was not calculated when the workbook was saved. "
        + "Open the workbook in Excel and save it again.");
}
