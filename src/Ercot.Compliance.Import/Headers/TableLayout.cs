namespace Ercot.Compliance.Import.Headers;

/// <summary>A table that is known by the tags in its header or its rows, and not by fixed columns.</summary>
internal interface IOpenLayout
{
    /// <summary>Null when the row is not like one of its headers; a finding without a header when it is, and cannot be read.</summary>
    HeaderFinding? Claim(int line, string[] names, IReadOnlyList<string[]> titles, IReadOnlyDictionary<string, string> keyMap);
}

/// <summary>What a header is matched against.</summary>
internal abstract class TableLayout(string name, Column[] columns)
{
    public string Name => name;

    public IReadOnlyList<Column> Columns => columns;

    /// <summary>Columns of which a header needs at least one, where the required ones do not tell this table from another.</summary>
    public virtual IReadOnlyList<Column> Marks => [];

    /// <summary>ERCOT's own layout: the user's options do not apply to it, and its unused columns are no news.</summary>
    public virtual bool Published => false;

    /// <summary>The column of times in a table that historians write. Such a table may have their units, zones and footers.</summary>
    public virtual Column? SampledAt => null;
}
