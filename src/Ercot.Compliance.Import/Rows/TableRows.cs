using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Sheets;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Rows;

/// <summary>The rows below a header. It checks what every table needs of a row, and at the end what only the whole table shows.</summary>
internal sealed class TableRows
{
    private const int RowsForeseen = 500;
    private const int RowsThatShowFullWidth = 20;

    private readonly RowSource source;
    private readonly Column[] required;
    private readonly int leastWidth;
    private readonly Asides? asides;
    private Fault? splitNumber;
    private long fullRows;

    public TableRows(string file, Header header, RowSource source, ReadOptions options, FaultList faults, FaultList warnings)
    {
        (File, this.source, Options, Faults, Warnings) = (file, source, options, faults, warnings);
        Mark = new(options.DecimalComma, source.Separator);
        Row = new(file, header, source.Cells, Mark, faults);
        Times = new(Row, source, options);
        required = [.. header.Table.Columns.Where(column => column.Required && (!column.MayBeEmpty || source is SingleRow))];
        leastWidth = source.Separator is null ? 0 : header.Table.Columns.Max(column => column.Required ? header[column] + 1 : 0);
        ForeseeMark([.. header.Table.Columns.Where(column => column.IsNumber && header.Has(column)).Select(column => header[column])]);
        if (header.Table.SampledAt is { } time && source is not SingleRow)
        {
            (Preamble, asides) = (new(this, source), new(Row, time, warnings));
            Preamble.Survey(header.Table is IOpenLayout ? [] : [.. new[] { header[time], header[CommonColumns.Date] }.Where(at => at >= 0)]);
        }
    }

    public string File { get; }

    public ReadOptions Options { get; }

    /// <summary>Null unless a historian may have written the table.</summary>
    public Preamble? Preamble { get; }

    public Row Row { get; }

    public RowTimes Times { get; }

    public DecimalMark Mark { get; }

    public FaultList Faults { get; }

    public FaultList Warnings { get; }

    public long Count { get; private set; }

    public bool MoveNext()
    {
        while (source.MoveNext())
        {
            if (RepeatsHeader() || asides?.Skips() == true)
            {
                continue;
            }

            Count++;
            Row.Start();
            if (HasWidth())
            {
                foreach (var column in required)
                {
                    if (!Row.Has(column))
                    {
                        Row.Refuse(column, asides is not null && column == Row.Header.Table.SampledAt
                            ? Asides.NoTime
                            : $"Expected {(column.Choices.Count > 0 ? Say.List(column.Choices, "or") : "a value")}, and found nothing.");
                    }
                }

                return true;
            }
        }

        JudgeWhole();
        return false;
    }

    /// <summary>Counts rows that were read by other means.</summary>
    public void Passed(long rows) => Count += rows;

    /// <summary>Reports what was in doubt until the last row.</summary>
    public void JudgeWhole()
    {
        foreach (var fault in new[] { Row.AmbiguousNumber, fullRows > 0 ? splitNumber : null }.OfType<Fault>())
        {
            Faults.Add(fault);
        }

        Times.Order.Judge(Mark.Known == ',', Faults, Warnings);
    }

    /// <summary>Files that were joined end to end keep their headers.</summary>
    private bool RepeatsHeader()
    {
        var names = Row.Header.Names;
        var same = 0;
        while (same < names.Length && source.Cells[same].SequenceEqual(names[same]))
        {
            same++;
        }

        return same == names.Length;
    }

    private bool HasWidth()
    {
        var (cells, width) = (source.Cells, Row.Header.Names.Length);
        fullRows += cells.Count == width ? 1 : 0;
        if (cells.Count == width || source.Separator is null)
        {
            return true;
        }

        if (cells.Count < leastWidth || !cells.AllEmptyFrom(width))
        {
            Faults.Add(WrongWidth);
            return false;
        }

        // Spreadsheets leave off a row's last empty cells, but a file that never does and stops in mid-row has lost its end.
        if (cells.Count < width && fullRows == Count - 1 && fullRows >= RowsThatShowFullWidth && source is TextRows { LineEnded: false })
        {
            Faults.Add(new Fault(Row.Source, null, null, "This row alone is short, and it has no line end: the file seems to be cut off."));
            return false;
        }

        // An unquoted 1,200 pushes the later cells along, and if the last was empty only the width shows it.
        if (cells.Count > width && source.Separator == ',' && splitNumber is null && HasNeighbouringNumbers())
        {
            splitNumber = WrongWidth();
        }

        return true;
    }

    private bool HasNeighbouringNumbers() => Enumerable.Range(1, source.Cells.Count).Any(
        position => int.TryParse(source.Cells[position - 1], out _) && source.Cells[position] is [>= '0' and <= '9', ..]);

    private Fault WrongWidth() => new(
        Row.Source,
        null,
        null,
        $"Expected {Row.Header.Names.Length} cells, as in the header, and found {source.Cells.Count}."
        + (source.Cells.Count > Row.Header.Names.Length ? " A number or text that holds the separator must be in quotes." : ""));

    /// <summary>Learns the decimal mark from the first numbers at these positions.</summary>
    public void ForeseeMark(List<int> positions)
    {
        var header = Row.Header;
        var preview = positions.Count == 0 ? null : source.Preview();
        try
        {
            while (Mark.Known is null && preview is not null && preview.MoveNext() && preview.Cells.Line < header.Line + RowsForeseen)
            {
                positions.ForEach(position => Mark.Foresee(preview.Cells.Line > header.Line ? preview.Cells[position] : ""));
            }
        }
        catch (UnreadableException)
        {
            // The reading proper will meet the same line and report it.
        }
    }
}
