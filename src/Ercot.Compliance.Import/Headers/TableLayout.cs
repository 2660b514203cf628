namespace Ercot.Compliance.Import.Headers;

/// <summary>What a header is matched against.</summary>
internal abstract class TableLayout(string name, Column[] columns)
{
    public string Name => name;

    public IReadOnlyList<Column> Columns => columns;

    /// <summary>Columns of which a header needs at least one, where the required ones do not tell this table from another.</summary>
    public virtual IReadOnlyList<Column> Marks => [];

    /// <summary>ERCOT's own layout: the user's options do not apply to it, and its unused columns are no news.</summary>
    public virtual bool Published => false;
}
