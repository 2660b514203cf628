using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Headers;

namespace Ercot.Compliance.Import.Tables;

/// <summary>Something recorded as a row of its table again, so that a correction starts from what stands.</summary>
internal sealed class FactRow(string table, string resource, Cell[] identity, Cell[] values)
{
    public string Table => table;

    /// <summary>The columns with other values in which the row would be another fact.</summary>
    public IReadOnlyList<string> Identity { get; } =
        [CommonColumns.Resource.Name, CommonColumns.RepeatedHour.Name, .. identity.Select(cell => cell.Column.Name)];

    public Dictionary<string, string> Cells { get; } =
        identity.Concat(values).Prepend(new(CommonColumns.Resource, resource)).ToDictionary(cell => cell.Column.Name, cell => cell.Text);
}

/// <summary>A value, and the column that it is read from.</summary>
internal readonly record struct Cell(Column Column, object? Value)
{
    public string Text => Value switch
    {
        bool flag => flag ? "Y" : "N",
        Instant at => at.Iso(),
        LocalDate day => day.Iso(),
        Enum choice => Names.Spelled(choice),
        _ => $"{Value}",
    };
}
