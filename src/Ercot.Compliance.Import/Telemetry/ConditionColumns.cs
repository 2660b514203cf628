using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Telemetry;

/// <summary>Frequency, status and limits: optional in telemetry, and shared with the tables that declare or cite them.</summary>
internal static class ConditionColumns
{
    public static readonly Column Frequency = Column.Number("frequency_hz", "System frequency.") with { Aliases = ["frequency"] };

    public static readonly Column Status =
        new("status", "The telemetered Resource Status, such as ON or ONTEST.") { Aliases = ["resourcestatus", "telemeteredresourcestatus"] };

    public static readonly Column Hsl = Column.Number("hsl_mw", "The High Sustained Limit.") with { Aliases = ["hsl"] };
    public static readonly Column Lsl = Column.Number("lsl_mw", "The Low Sustained Limit.") with { Aliases = ["lsl"] };
    public static readonly Column BasePoint = Column.Number("base_point_mw", "The SCED Base Point.") with { Aliases = ["basepoint"] };

    public const int LowestHz = 55;
    public const int HighestHz = 65;

    public const string NumberAsStatus = "This status is a number, and nothing says which Resource Status it stands for. "
        + "Write it as one, such as ON, or read it as a tag whose states are in the tags table, such as 1=ON; 2=OFF.";

    private static readonly string ExpectedHz =
        $"Expected a frequency from {LowestHz} to {HighestHz} Hz, such as 59.98, or nothing where it is unknown.";

    public static readonly Column Awarded = Column.Flag("regulation_awarded", "The Resource had an award of Reg-Up or Reg-Down.");
    public static readonly Column NotToExceed = Column.Flag("not_to_exceed", "Wind or solar was instructed not to exceed its Base Point.");

    public static Column[] All { get; } =
        [Frequency, Status, .. new[] { Hsl, Lsl, BasePoint }.Select(PowerColumns.InAnyUnit), Awarded, NotToExceed];

    /// <summary>A historian's mark of a bad value leaves that column unknown, and the sample stands.</summary>
    /// <param name="microwatts">Reads a column of power.</param>
    public static SampleConditions Read(Row row, Func<Column, long?> microwatts)
    {
        return new()
        {
            FrequencyMicrohertz = (int)(Microhertz(row, Frequency) ?? 0),
            Status = !IsStatus(row[Status]) ? null
                : Numbers.TryParse(row[Status], out _) ? row.Refused<string>(Status, NumberAsStatus)
                : row.Name(Status)?.ToUpperInvariant(),
            HslMicrowatts = microwatts(Hsl),
            LslMicrowatts = microwatts(Lsl),
            BasePointMicrowatts = microwatts(BasePoint),
            RegulationAwarded = Flag(Awarded),
            NotToExceed = Flag(NotToExceed),
        };

        bool? Flag(Column column) => Words.Flag(row[column]) ?? (Words.MarksBadSample(row[column]) ? null : row.Flag(column));
    }

    /// <summary>A historian's "Shutdown" is also one of ERCOT's statuses.</summary>
    public static bool IsStatus(ReadOnlySpan<char> text) => !Words.MarksBadSample(text) || Words.Is(text, Statuses.Shutdown);

    /// <summary>Null for a bad value, and for a cell that is refused.</summary>
    public static long? Microhertz(Row row, Column column)
    {
        var (number, unit) = Words.MarksBadSample(row[column]) || Sentinels.IsVast(row[column]) ? default : Gauge.Written(row, column);
        var reading = number is null ? default : unit is null || unit == Units.Hz ? Microhertz(number.Value, 1) : Reading.Refused(ExpectedHz);
        return reading.Problem is { } problem ? row.Refused<long?>(column, problem) : reading.Value;
    }

    /// <summary>A dead transducer gives 0.</summary>
    public static Reading Microhertz(decimal number, decimal scale) =>
        Math.Abs(number) < 1e15m && number * scale is >= LowestHz and <= HighestHz and var hz ? new((long)Math.Round(hz * 1_000_000))
        : number == 0 || Sentinels.Has(number) ? default
        : Reading.Refused(ExpectedHz);

    /// <summary>To the microhertz. The bounds catch a deviation, or a dead transducer's zero, given as the frequency.</summary>
    public static decimal? FrequencyHz(Row row, Column column) => row.Number(column) switch
    {
        null => null,
        >= LowestHz and <= HighestHz and var hz => Math.Round(hz, 6),
        _ => row.Refused<decimal?>(column, ExpectedHz),
    };
}
