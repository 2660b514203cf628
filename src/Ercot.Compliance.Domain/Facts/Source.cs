namespace Ercot.Compliance.Domain.Facts;

/// <summary>Where a fact was read. Line 0 means that it came from flags or a form, not from a file.</summary>
internal readonly record struct Source(string File, int Line)
{
    public override string ToString() => Line == 0 ? File : $"{File}, line {Line}";
}
