using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Draft.Settlement;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Settlement;

/// <summary>The columns that place a row in time as ERCOT's statements do, and the kinds of figure that the tables share.</summary>
internal static class SettlementColumns
{
    private const decimal LargestFigure = 1_000_000;
    private const decimal LargestAmount = 1_000_000_000;

    public static readonly Column Qse = CommonColumns.Qse with { Required = true };

    public static readonly Column HourEnding = new("hour_ending", "1 to 24.") { Required = true, Aliases = ["he", "deliveryhour"] };

    public static readonly Column Quarter =
        Column.Number("interval", "The Settlement Interval of the hour, 1 to 4.") with { Required = true, Aliases = ["deliveryinterval"] };

    public static Column[] HourColumns => [CommonColumns.OperatingDay, HourEnding, CommonColumns.RepeatedHour];

    public static Column[] IntervalColumns => [.. HourColumns, Quarter];

    public static Column Needed(string name, string description) => Column.Number(name, description) with { Required = true };

    public static OperatingHour Hour(this TableRows rows)
    {
        var row = rows.Row;
        var (day, repeated) = (rows.Times.Day(CommonColumns.OperatingDay)?.Date, row.Flag(CommonColumns.RepeatedHour));
        if (ClockTimes.HourEnding(row[HourEnding]) is not (<= 24 and { } ending))
        {
            return row.Refused<OperatingHour>(HourEnding, "Expected 1 to 24. The autumn day's extra hour is 2, with repeated_hour Y.");
        }

        return day is not { } date ? default
            : repeated is null && OperatingHour.Find(date, ending, repeated: true) is not null
                ? row.Refused<OperatingHour>(CommonColumns.RepeatedHour, "Expected Y or N: this day has hour ending 2 twice.")
            : OperatingHour.Find(date, ending, repeated == true) ?? (repeated == true
                ? row.Refused<OperatingHour>(CommonColumns.RepeatedHour, "Expected N: only hour ending 2 of the autumn day is repeated.")
                : row.Refused<OperatingHour>(HourEnding, "The day that the clocks go forward has no hour ending 3."));
    }

    public static SettlementInterval Interval(this TableRows rows) => new(rows.Hour(), rows.Row.IntervalNumber() ?? default);

    public static int? IntervalNumber(this Row row) => row.Number(Quarter) switch
    {
        null => null,
        (1 or 2 or 3 or 4) and var number => (int)number,
        _ => row.Refused<int?>(Quarter, "Expected 1, 2, 3 or 4."),
    };

    /// <summary>A price or an energy, of either sign.</summary>
    public static decimal? Signed(this Row row, Column column) => row.Within(column, -LargestFigure, LargestFigure);

    public static decimal? Dollars(this Row row, Column column) => row.Within(column, -LargestAmount, LargestAmount);

    public static decimal? Within(this Row row, Column column, decimal least, decimal most) =>
        row.Number(column) is var number && (number < least || number > most)
            ? row.Refused<decimal?>(column, $"Expected a number from {least:N0} to {most:N0}.")
            : number;
}
