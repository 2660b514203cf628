using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Facts;

/// <summary>Something that happened to a Resource. Each kind has a line in <c>FactKinds</c>.</summary>
internal abstract record Fact
{
    /// <summary>The table that it is imported from and corrected in; null for a fact that no row of ours gives.</summary>
    public abstract string? Table();

    /// <summary>In words, the facts of other Resources that it follows from; null for a fact that was recorded as such.</summary>
    public virtual string? DerivedFrom() => null;

    /// <summary>The fact's identity within its Resource. Two facts with one key are a repeat or a conflict.</summary>
    public abstract string Key();

    /// <summary>When it happened.</summary>
    public abstract Instant When();

    /// <summary>The fact, with its figures under the names of their columns: for JSON, and beside the row of a file.</summary>
    public string Describe() => Describe(new(inWords: false));

    /// <summary>The same in words and units, for people.</summary>
    public string InWords() => Describe(new(inWords: true));

    /// <summary>The period, if the fact is one, whose Regulation hours are left out: 8.1.1.2(8).</summary>
    public virtual Interval? InstructedDeviation() => null;

    public virtual bool SameValuesAs(Fact other) => Equals(other);

    /// <summary>A column that a Resource of this kind needs and the fact lacks, or null when it can be judged.</summary>
    public virtual string? MissingFor(ResourceKind kind) => null;

    protected abstract string Describe(FactStyle style);

    protected static string? FirstMissing(params ReadOnlySpan<(string Column, object? Value)> columns)
    {
        foreach (var (column, value) in columns)
        {
            if (value is null)
            {
                return column;
            }
        }

        return null;
    }
}
