using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Sources;

namespace Ercot.Compliance.Import.Tables;

/// <summary>A layout, and what its rows mean.</summary>
internal abstract class Table(string name, params Column[] columns) : TableLayout(name, columns)
{
    /// <summary>Null for a table whose rows are not recorded one at a time.</summary>
    public virtual RowGuide? Guide => null;

    /// <summary>The table as a header must have it, given what the user has said.</summary>
    public virtual Table Under(ReadOptions options) => this;

    public abstract void Read(TableRows rows, FactBatch batch);

    /// <summary>One of this table's facts as its row again; null where a fact is not one row.</summary>
    public virtual FactRow? RowOf(string resource, Fact fact) => null;
}

/// <summary>What one row is, for someone who types it in.</summary>
/// <param name="Noun">The word that follows <c>record</c>.</param>
/// <param name="Example">Lines of <c>column=value</c> between spaces. A flag that is set stands alone.</param>
internal sealed record RowGuide(string Noun, string Description, params string[] Example);
