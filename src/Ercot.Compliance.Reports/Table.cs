namespace Ercot.Compliance.Reports;

/// <summary>Typed rows. A cell is null, a string, bool, int, long, decimal, LocalDate, YearMonth, Instant or an enum.</summary>
internal sealed record Table(IReadOnlyList<string> Columns, IReadOnlyList<IReadOnlyList<object?>> Rows)
{
    /// <summary>One for each row: a sentence that is printed under it.</summary>
    public IReadOnlyList<string?>? Notes { get; init; }

    /// <summary>Each column's name stands beside its value, so the two cannot drift apart.</summary>
    public static Table Of<T>(IEnumerable<T> items, params (string Name, Func<T, object?> Cell)[] columns) =>
        new([.. columns.Select(column => column.Name)], [.. items.Select(item => Array.ConvertAll(columns, column => column.Cell(item)))]);

    /// <summary>For CSV, where nothing can stand under a row.</summary>
    public Table WithNotesAsColumn() =>
        Notes is { } notes ? new([.. Columns, "explanation"], [.. Rows.Select((row, i) => (object?[])[.. row, notes[i]])]) : this;
}
