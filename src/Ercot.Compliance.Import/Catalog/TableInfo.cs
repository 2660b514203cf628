namespace Ercot.Compliance.Import.Catalog;

/// <summary>A table's layout, from which flags and forms are built.</summary>
internal sealed record TableInfo(string Name, IReadOnlyList<ColumnInfo> Columns);

/// <summary><paramref name="Choices"/> is empty for free text, numbers and times, and is Y and N for a flag.</summary>
internal sealed record ColumnInfo(string Name, bool Required, string Description, IReadOnlyList<string> Choices);
