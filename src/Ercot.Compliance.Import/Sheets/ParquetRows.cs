using Ercot.Compliance.Import.Sources;
using Parquet;

namespace Ercot.Compliance.Import.Sheets;

/// <summary>
/// Rows of a Parquet file, one row group at a time. The names of its columns are line 1. Only this class and <see cref="ParquetColumn"/>
/// touch the library, so no other file pays for loading it.
/// </summary>
internal sealed class ParquetRows : RowSource, IDisposable
{
    private readonly ParquetReader reader;
    private readonly ParquetColumn[] columns;
    private readonly Action<long, double> watch;
    private readonly char[] room = new char[128];
    private int group;
    private long left;
    private int line;

    /// <param name="watch">Told before each row group how many cells it has, and what share of the groups has been read.</param>
    public ParquetRows(Stream stream, Action<long, double> watch)
    {
        this.watch = watch;
        stream.Position = 0;
        reader =
            Guard(() => ParquetReader.CreateAsync(stream, new() { UseDateOnlyTypeForDates = true }, leaveStreamOpen: true).GetAwaiter().GetResult());
        columns = Guard(() => reader.Schema.Fields.Select(ParquetColumn.Of).ToArray());
    }

    public void Dispose() => reader.DisposeAsync().AsTask().GetAwaiter().GetResult();

    protected override bool Fill()
    {
        while (line > 0 && left == 0)
        {
            if (group == reader.RowGroupCount)
            {
                return false;
            }

            left = Guard(Load);
        }

        Cells.Start(line < int.MaxValue - 1 ? ++line : throw new UnreadableException(line, "The file has too many rows. Split it."));
        foreach (var column in columns)
        {
            Cells.Add(line == 1 ? column.Name : column.Next(room), line > 1 && column.IsTyped);
        }

        left -= line > 1 ? 1 : 0;
        return true;
    }

    private long Load()
    {
        using var rows = reader.OpenRowGroupReader(group);
        var cells = checked(rows.RowCount * Math.Max(1, columns.Length));
        if (cells > Limits.RowGroupCells)
        {
            throw new UnreadableException(line, $"Expected row groups of at most {Limits.RowGroupCells:N0} cells. Write it with smaller ones.");
        }

        ArgumentOutOfRangeException.ThrowIfNegative(cells);
        watch(cells, (double)group++ / reader.RowGroupCount);
        Array.ForEach(columns, column => column.Load(rows));
        return rows.RowCount;
    }

    // The library reports a damaged file by whatever exception its parsing meets, such as no memory for a length that is false.
    private static T Guard<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception error) when (error is not (OperationCanceledException or UnreadableException or OversizeException))
        {
            throw new DamagedParquetException();
        }
    }
}

internal sealed class DamagedParquetException()
    : DamagedException(0, "The Parquet file is damaged, cut short or encrypted. Export it again, or as CSV.");
