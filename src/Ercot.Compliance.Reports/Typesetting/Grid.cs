using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Reports.Typesetting;

/// <summary>A table's cells as plain text, for the formats that people read.</summary>
internal sealed class Grid
{
    private const int MostPlacesPadded = 3;

    /// <param name="printable">Replaces the characters that the medium cannot show.</param>
    public Grid(Table table, Func<string, string>? printable = null)
    {
        printable ??= text => text;
        Source = table;
        var columns = Enumerable.Range(0, table.Columns.Count).Select(i => table.Rows.Select(row => row[i]).OfType<object>().ToList()).ToList();
        Numeric = [.. columns.Select(cells => cells.Exists(Cells.IsNumber))];
        Unbreakable = [.. columns.Select(cells => cells.TrueForAll(cell => cell is not (string or Enum)))];
        Headers = [.. table.Columns.Select(Cells.Plain).Select(printable)];

        // The same number of places down a column lines up its decimal points.
        var places = columns.ConvertAll(cells => cells.OfType<decimal>().Select(Places).DefaultIfEmpty().Max());
        Rows =
        [
            .. table.Rows.Select(row => row
                .Select((cell, i) => cell is decimal number && places[i] <= MostPlacesPadded ? number.ToString($"F{places[i]}") : Cells.Text(cell))
                .Select(printable)
                .ToArray()),
        ];
    }

    public Table Source { get; }

    public string[] Headers { get; }

    public IReadOnlyList<string[]> Rows { get; }

    public bool[] Numeric { get; }

    /// <summary>Columns of numbers, dates and flags.</summary>
    public bool[] Unbreakable { get; }

    public string? Note(int row) => Source.Notes?[row] is { Length: > 0 } note ? Cells.Plain(note) : null;

    public bool IsAdverse(int row, int column) => Cells.IsAdverse(Source.Rows[row][column]);

    private static int Places(decimal number) => Say.Number(number).Split('.') is [_, var fraction] ? fraction.Length : 0;
}
