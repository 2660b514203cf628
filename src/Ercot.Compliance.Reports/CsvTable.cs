using System.Buffers;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Reports.Typesetting;

namespace Ercot.Compliance.Reports;

/// <summary>Writes a table as RFC 4180 CSV with "\n" line ends.</summary>
internal static class CsvTable
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",\"\r\n");

    public static void Write(TextWriter writer, Table table)
    {
        table = table.WithNotesAsColumn();
        foreach (var row in table.Rows.Prepend(table.Columns))
        {
            WriteRow(writer, row);
        }
    }

    /// <summary>For more records than fit in memory.</summary>
    public static async Task WriteAsync<T>(Stream output, IAsyncEnumerable<List<T>> groups, CancellationToken cancellation) where T : notnull
    {
        await using var writer = new StreamWriter(output, bufferSize: 1 << 16, leaveOpen: true);
        WriteRow(writer, FlatTable.Of<T>([]).Columns);
        await foreach (var rows in groups.WithCancellation(cancellation))
        {
            foreach (var row in FlatTable.Of(rows).Rows)
            {
                WriteRow(writer, row);
            }
        }
    }

    private static void WriteRow(TextWriter writer, IEnumerable<object?> cells)
    {
        // A lone empty field would make a blank line, which readers skip.
        var line = string.Join(',', cells.Select(Field));
        writer.Write(line == "" ? "\"\"" : line);
        writer.Write('\n');
    }

    private static string Field(object? cell) => cell switch
    {
        null => "",
        bool flag => flag ? "Y" : "N",
        Uncertain doubt => Field(doubt.Result),
        Instant at => at.Iso(),
        string text => Quoted(text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] ? "'" + text : text),
        _ => Cells.Text(cell),
    };

    private static string Quoted(string text) => text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
}
