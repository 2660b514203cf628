using System.Text;
using Ercot.Compliance.Import.Sources;
using ExcelDataReader;

namespace Ercot.Compliance.Import.Sheets;

/// <summary>Rows of an xlsx workbook, sheet after sheet, with typed cells written as the text that the row code reads.</summary>
internal sealed class WorkbookRows : RowSource, IDisposable
{
    /// <summary>A cell that holds only a time of day comes as a time on this day; 24:00 is the day after.</summary>
    private static readonly DateTime DayZero = new(1899, 12, 31);

    private readonly IExcelDataReader reader;
    private readonly Action<double> watch;
    private int line;

    static WorkbookRows() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <param name="watch">Told before each row what share of its sheet has been read.</param>
    public WorkbookRows(Stream stream, Action<double> watch)
    {
        this.watch = watch;
        reader = Guard(() => ExcelReaderFactory.CreateOpenXmlReader(stream, new() { LeaveOpen = true }));
    }

    public string SheetName => reader.Name ?? "";

    public int SheetCount => reader.ResultsCount;

    public bool NextSheet()
    {
        line = 0;
        return Guard(reader.NextResult);
    }

    public void Dispose() => reader.Dispose();

    protected override bool Fill()
    {
        watch(line < reader.RowCount ? (double)line / reader.RowCount : 1);
        if (!Guard(reader.Read))
        {
            return false;
        }

        Cells.Start(++line);
        // Formatting alone can make a sheet thousands of columns wide.
        var width = reader.FieldCount;
        while (width > 0 && reader.IsDBNull(width - 1) && reader.GetCellError(width - 1) is null)
        {
            width--;
        }

        for (var position = 0; position < width; position++)
        {
            var value = reader.GetValue(position);
            Cells.Add(reader.GetCellError(position) is null ? Write(value) : "#ERROR", value is double or DateTime);
        }

        return true;
    }

    private static string Write(object? value) => value switch
    {
        // Fifteen digits are what Excel shows; beyond them is the noise of binary fractions.
        double number => number.ToString("G15"),
        DateTime { Year: <= 1900 } time => Write(time - DayZero),
        DateTime time => time.ToString("yyyy-MM-dd'T'HH:mm:ss.FFF"),
        TimeSpan span => $"{(long)span.TotalHours:00}:{span.Minutes:00}:{span.Seconds:00}",
        _ => value?.ToString() ?? "",
    };

    // The library reports a damaged workbook by whatever exception its parsing happens to meet.
    private T Guard<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception error) when (error is not (OperationCanceledException or OutOfMemoryException))
        {
            throw new DamagedWorkbookException(line);
        }
    }
}

internal sealed class DamagedWorkbookException(int line) : DamagedException(line, "The workbook is damaged. Open it and save it again as xlsx.");
