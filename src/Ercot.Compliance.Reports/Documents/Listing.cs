using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Reports.Typesetting;

namespace Ercot.Compliance.Reports.Documents;

/// <summary>A table in a document.</summary>
/// <param name="Name">Of its sheet, and of its section in CSV.</param>
internal sealed record Listing(string Name, Table Table, string WhenEmpty = "None.") : Block
{
    /// <summary>How many of the last columns are too wide for a page and go under their row there, the first without its label.</summary>
    public int ColumnsUnderRow { get; init; }

    /// <summary>Some rows of a table that CSV and workbooks get in full from <see cref="Document.Data"/>.</summary>
    public bool Excerpt { get; init; }

    public Table ForReading()
    {
        var kept = Table.Columns.Count - ColumnsUnderRow;
        var rows = Table.Rows.Select(row => row.Take(kept).Select(cell => cell is Service service ? service.Title() : cell).ToArray());
        return new([.. Table.Columns.Take(kept)], [.. rows]) { Notes = [.. Table.Rows.Select(Note)] };

        string Note(IReadOnlyList<object?> row) =>
            string.Join(' ', row.Skip(kept).Select((cell, i) => i == 0 ? Cells.Text(cell) : $"{Table.Columns[kept + i]}: {Cells.Text(cell)}."));
    }
}
