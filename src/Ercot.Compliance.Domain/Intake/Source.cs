namespace Ercot.Compliance.Domain.Intake;

/// <summary>Where a fact was read. Line 0 means that it came from flags or a form, not from a file.</summary>
internal readonly record struct Source(string File, int Line)
{
    /// <summary>Not a file, but the names that the user gave for columns.</summary>
    public static Source ColumnMap { get; } = new("the names given for columns", 0);

    public override string ToString() => Line == 0 ? File : $"{File}, line {Line}";
}

internal sealed record Sourced<T>(T Value, Source Source);

/// <summary>A table that was read. Its name is unique in the batch and is the file of each of its rows' sources.</summary>
internal sealed record SourceFile(string Name, string Table, long Rows, string Sha256);
