namespace Ercot.Compliance.Import.Sheets;

/// <summary>Rows of cells, whatever they were stored in.</summary>
internal abstract class RowSource
{
    /// <summary>The current row. It is overwritten by the next.</summary>
    public Cells Cells { get; } = new();

    /// <summary>Null where cells are not separated by a character.</summary>
    public virtual char? Separator => null;

    /// <summary>Moves to the next row that has anything in it.</summary>
    public bool MoveNext()
    {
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

    protected abstract bool Fill();
}
