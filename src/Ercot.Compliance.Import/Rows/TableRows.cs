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

    private readonly RowSource source;
    private readonly Column[] required;
    private readonly int leastWidth;
    private Fault? splitNumber;
    private bool sawHeaderWidth;

    public TableRows(string file, Header header, RowSource source, ReadOptions options, FaultList faults, FaultList warnings)
    {
        (File, this.source, Faults, Warnings) = (file, source, faults, warnings);
        Mark = new(options.DecimalComma, source.Separator);
        Row = new(file, header, source.Cells, Mark, faults);
        Times = new(Row, options);
        required = [.. header.Table.Columns.Where(column => column.Required && (!column.MayBeEmpty || source is SingleRow))];
        leastWidth = source.Separator is null ? 0 : header.Table.Columns.Where(column => column.Required).Max(column => header[column]) + 1;
        ForeseeMark(header);
    }

    public string File { get; }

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
            if (RepeatsHeader())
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
                        Row.Refuse(column, $"Expected {(column.Choices.Count > 0 ? Say.List(column.Choices, "or") : "a value")}, and found nothing.");
                    }
                }

                return true;
            }
        }

        JudgeWhole();
        return false;
    }

    /// <summary>Reports what was in doubt until the last row.</summary>
    public void JudgeWhole()
    {
        foreach (var fault in new[] { Row.AmbiguousNumber, sawHeaderWidth ? splitNumber : null }.OfType<Fault>())
        {
            Faults.Add(fault);
        }

        // Semicolons and decimal commas come from countries that put the day first.
        if (Times.AssumedOrder is not { } assumed)
        {
            return;
        }

        if (source.Separator == ';' || Mark.Known == ',')
        {
            Faults.Add(assumed with { Problem = "Day and month could be either way round. Pass --dates day-first or --dates month-first." });
        }
        else
        {
            Warnings.Add(assumed with { Problem = "Read with the month first, as in the US. If the day is first, pass --dates day-first." });
        }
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
        sawHeaderWidth |= cells.Count == width;
        if (cells.Count == width || source.Separator is null)
        {
            return true;
        }

        if (cells.Count < leastWidth || !cells.AllEmptyFrom(width))
        {
            Faults.Add(WrongWidth);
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

    private void ForeseeMark(Header header)
    {
        var positions = header.Table.Columns.Where(column => column.IsNumber && header.Has(column)).Select(column => header[column]).ToList();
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
