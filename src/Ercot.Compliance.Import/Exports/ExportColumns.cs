using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Telemetry;

namespace Ercot.Compliance.Import.Exports;

/// <summary>The columns of an export that can be mapped. A reader points them at each lane in turn.</summary>
internal static class ExportColumns
{
    public static readonly Column Time = TelemetryTable.Timestamp with { Required = false };
    public static readonly Column Tag = new("tag", "The historian's name for the point.");
    public static readonly Column Value = new("value", "The point's value.");
    public static readonly Column Quality = TelemetryTable.Quality;
    public static readonly Column Resource = CommonColumns.Resource with { Required = false };

    /// <summary>Those that speak for a whole row.</summary>
    public static Column[] Shared { get; } = [Resource, CommonColumns.RepeatedHour, CommonColumns.TimeZone, CommonColumns.Unit];

    public static Column[] All { get; } = [Time, CommonColumns.Date, Tag, Value, Quality, .. Shared];
}
