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

    private const int LowestHz = 55;
    private const int HighestHz = 65;

    private static readonly Column Awarded = Column.Flag("regulation_awarded", "The Resource had an award of Reg-Up or Reg-Down.");
    private static readonly Column NotToExceed = Column.Flag("not_to_exceed", "Wind or solar was instructed not to exceed its Base Point.");

    public static Column[] All { get; } = [Frequency, Status, Hsl, Lsl, BasePoint, Awarded, NotToExceed];

    /// <summary>A historian's mark of a bad value leaves that column unknown, and the sample stands.</summary>
    public static SampleConditions Read(Row row)
    {
        // A historian's "Shutdown" is also one of ERCOT's statuses.
        var hasStatus = Good(Status) || Words.Is(row[Status], Statuses.Shutdown);
        return new SampleConditions(
            Good(Frequency) ? FrequencyHz(row, Frequency) : null, hasStatus ? row.Name(Status)?.ToUpperInvariant() : null,
            Mw(Hsl), Mw(Lsl), Mw(BasePoint), Flag(Awarded), Flag(NotToExceed));

        bool Good(Column column) => !Words.MarksBadSample(row[column]);

        bool? Flag(Column column) => Words.Flag(row[column]) ?? (Good(column) ? row.Flag(column) : null);

        decimal? Mw(Column column) => Good(column) && row.Mw(column) is { } mw ? Math.Round(mw, 12) : null;
    }

    /// <summary>To the microhertz. The bounds catch a deviation, or a dead transducer's zero, given as the frequency.</summary>
    public static decimal? FrequencyHz(Row row, Column column) => row.Number(column) switch
    {
        null => null,
        >= LowestHz and <= HighestHz and var hz => Math.Round(hz, 6),
        _ => row.Refused<decimal?>(column, $"Expected a frequency from {LowestHz} to {HighestHz} Hz, such as 59.98, or nothing where it is unknown."),
    };
}
