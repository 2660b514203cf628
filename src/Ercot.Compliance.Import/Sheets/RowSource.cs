namespace Ercot.Compliance.Import.Sheets;

/// <summary>Rows of cells, whatever they were stored in.</summary>
internal abstract class RowSource
{
    /// <summary>The current row. It is overwritten by the next.</summary>
    public Cells Cells { get; } = new();

    /// <summary>Null where cells are not separated by a character.</summary>
    public virtual char? Separator => null;

    /// <summary>The current row was only looked at, so the next move stays on it.</summary>
    public bool Held { get; set; }

    /// <summary>Moves to the next row that has anything in it.</summary>
    public bool MoveNext()
    {
        if (Held)
        {
            Held = false;
            return true;
        }

        while (Fill())
        {
            if (!Cells.AllEmptyFrom(0))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The first rows once more, from the top, where that is cheap.</summary>
    public virtual RowSource? Preview() => null;

    /// <summary>Some rows from here and there further down, where that is cheap. The last of each may be cut short.</summary>
    public virtual IEnumerable<RowSource> Glimpses() => [];

    protected abstract bool Fill();
}
