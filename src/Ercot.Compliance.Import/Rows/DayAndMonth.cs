using System.Text.RegularExpressions;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Sheets;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Rows;

/// <summary>What a table's dates show about their order of day and month, which only the whole table settles.</summary>
internal sealed partial class DayAndMonth(Row row, RowSource source)
{
    private const int Months = 12;
    private Fault? assumed;
    private bool monthFirstShown;
    private Fault? swappableCell;
    private bool lateDayInCell;
    private bool lateDayInText;

    /// <summary>No date has yet been read with its month first.</summary>
    public bool IsOpen => assumed is null && !monthFirstShown;

    public void Observe(DateOrder order, Source place, Column column, ReadOnlySpan<char> text)
    {
        monthFirstShown |= order == DateOrder.MonthFirstShown;
        if (order == DateOrder.MonthFirstAssumed && assumed is null)
        {
            assumed = row.Describe(column, "") with { Source = place, Value = Spelling.Printable(text.ToString()) };
        }
    }

    /// <summary>Excel, given dates in the other order than its own, swaps those that it can and leaves the 13th to the 31st as text.</summary>
    public void ObserveInWorkbook(LocalDate date, Column column)
    {
        if (!row.IsTyped(column))
        {
            lateDayInText |= date.Day > Months
                && (Stamps.Parse(row[column], null, out var stamp) == StampProblem.OrderNeeded || stamp.Order == DateOrder.MonthFirstShown);
        }
        else if (date.Day > Months)
        {
            lateDayInCell = true;
        }
        else if (date.Day != date.Month)
        {
            swappableCell ??= row.Describe(
                column,
                "Days up to the 12th are date cells and later ones are text, as when Excel has swapped day and month. "
                + "Use the file that the workbook was made from, or check the dates and make them all date cells.");
        }
    }

    public void Judge(bool decimalComma, FaultList faults, FaultList warnings)
    {
        if (swappableCell is not null && lateDayInText && !lateDayInCell)
        {
            faults.Add(swappableCell);
        }

        if (assumed is null || monthFirstShown)
        {
            return;
        }

        // Semicolons and decimal commas come from countries that put the day first.
        if (source.Separator == ';' || decimalComma)
        {
            faults.Add(assumed with { Problem = new("Day and month could be either way round.", Remedy.StateDateOrder) });
        }
        else if (DayFirstElsewhere() is var (line, date))
        {
            var statement = $"Day and month could be either way round, and line {line} has {date}.";
            faults.Add(assumed with { Problem = new(statement, Remedy.StateDateOrder) });
        }
        else
        {
            warnings.Add(assumed with { Problem = new("Read with the month first, as in the US.", Remedy.StateDayFirst) });
        }
    }

    [GeneratedRegex(@"(?<![\w/-])(1[3-9]|2\d|3[01])([/-])(0?[1-9]|1[0-2])\2(19|20)?\d{2}(?!\d)")]
    private static partial Regex DayFirstDate();

    /// <summary>In a title, a note or a column that is not read.</summary>
    private (int Line, string Date)? DayFirstElsewhere()
    {
        try
        {
            for (var top = source.Preview(); top is not null && top.MoveNext();)
            {
                if (DayFirstDate().Match(string.Join(' ', top.Cells.ToArray())) is { Success: true } found)
                {
                    return (top.Cells.Line, found.Value);
                }
            }
        }
        catch (UnreadableException)
        {
            // The preview can end inside a quoted cell.
        }

        return null;
    }
}
