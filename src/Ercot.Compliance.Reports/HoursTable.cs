using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Reports;

/// <summary>Scores as the regulation-hours table that an import reads. It holds facts and no verdict.</summary>
internal static class HoursTable
{
    public static Table Of(List<(string Resource, HourScore Score)> hours) => Table.Of(
        hours, ("resource", row => row.Resource), ("operating_day", row => row.Score.Hour.OperatingDay),
        ("hour_ending", row => row.Score.Hour.HourEnding), ("repeated_hour", row => row.Score.Hour.Repeated),
        ("difference_mw", row => row.Score.DifferenceMw));
}
