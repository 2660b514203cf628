using Ercot.Compliance.Import.Sources;

namespace Ercot.Compliance.Import.Sheets;

/// <summary>One row's cells, trimmed, as stretches of one reused buffer.</summary>
internal sealed class Cells
{
    private char[] text = new char[1024];
    private (int Start, int Length, bool IsTyped)[] cells = new (int, int, bool)[32];
    private int used;

    /// <summary>The line, or worksheet row, on which the row starts.</summary>
    public int Line { get; private set; }

    public int Count { get; private set; }

    /// <summary>Empty for a position that the row does not reach, and for -1.</summary>
    public ReadOnlySpan<char> this[int position] =>
        (uint)position < (uint)Count ? text.AsSpan(cells[position].Start, cells[position].Length) : default;

    /// <summary>Whether a workbook stored the cell as a number or a date, so that its spelling is ours and says nothing of the file.</summary>
    public bool IsTyped(int position) => cells[position].IsTyped;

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
        cells[Count++] = (used, cell.Length, isTyped);
        used += cell.Length;
    }

    public bool AllEmptyFrom(int position) => position >= Count || cells[position].Start == used;

    public string[] ToArray() => [.. Enumerable.Range(0, Count).Select(position => this[position].ToString())];
}
