using System.Text;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Demo.Tables;

/// <summary>A CSV file of rows, each column given with its name.</summary>
internal static class Table
{
    public static DemoFile Of<T>(string name, IEnumerable<T> rows, params (string Name, Func<T, object?> Cell)[] columns)
    {
        var csv = new StringBuilder().AppendJoin(',', columns.Select(column => column.Name)).Append('\n');
        foreach (var row in rows)
        {
            csv.AppendJoin(',', columns.Select(column => Write(column.Cell(row)))).Append('\n');
        }

        return new(name, csv.ToString());
    }

    private static string Write(object? cell) => cell switch
    {
        null or false => "",
        true => "Y",
        decimal number => Say.Number(number),
        Instant at => at.Iso(),
        LocalDate day => day.Iso(),
        string text when text.AsSpan().ContainsAny(",\"\n") => $"\"{text.Replace("\"", "\"\"")}\"",
        _ => $"{cell}",
    };
}
