using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Headers;

/// <summary>Columns that several tables share.</summary>
internal static class CommonColumns
{
    public static readonly Column Resource = new("resource", "The Resource's name.") { Required = true, Aliases = ["resourcename"] };

    public static readonly Column Qse = new("qse", "The QSE that represents the Resource.") { Aliases = ["qsename"] };

    public static readonly Column At = new("at", "When it happened: a date or a time, Central unless it has an offset.") { Required = true };

    public static readonly Column Reserve =
        new("service", "The reserve service.") { Required = true, Choices = [.. Services.Reserves.Select(Names.Name)] };

    public static readonly Column OperatingDay =
        new("operating_day", "The Operating Day.") { Required = true, Aliases = ["operatingdate", "operday", "deliverydate"] };

    public static readonly Column HourEnding =
        new("hour_ending", "1 to 24, or 1 to 25 on the day that the clocks go back.") { Required = true, Aliases = ["he"] };

    public static readonly Column RepeatedHour =
        Column.Flag("repeated_hour", "Y in the second run of the hour that the autumn day repeats, N in the first.") with
        {
            Aliases = ["repeatedhourflag", "repeathourflag", "repeathour", "dstflag"],
        };

    public static readonly Column Date = new("date", "The day, where the timestamp is only a time of day.") { Rate = TimeNames.RateDate };

    public static readonly Column TimeZone =
        new("timezone", "The zone or offset of a timestamp that has none.") { Aliases = ["tz", "utcoffset", "timezoneoffset"] };

    public static readonly Column Unit =
        new("unit", "The unit of the row's power, such as kW.") { Aliases = ["units", "uom", "engunits", "engineeringunits"] };

    public static readonly Column Until = new("until", "The end of an instructed-deviation.");

    public static readonly Column Unannounced = Column.Flag("unannounced", "The test was unannounced.");

    public static readonly Column ScheduleUpdate =
        Column.Number("schedule_update_seconds", "Seconds from the instruction to the update of the schedule.");
}
