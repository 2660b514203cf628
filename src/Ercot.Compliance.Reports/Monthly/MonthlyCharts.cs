using Ercot.Compliance.Domain.Reporting;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Reports.Documents;

namespace Ercot.Compliance.Reports.Monthly;

/// <summary>Each Resource's twelve Regulation months: charts for pages, and the same figures as a table for CSV and workbooks.</summary>
internal static class MonthlyCharts
{
    private const string Legend =
        "The share of acceptable hours in each month, against the required share (dashed line). A dot reaches the mark. "
        + "A cross with its figure is under it, and a triangle with its figure is below the scale. A shaded month marked n/a had no scored hour.";

    public static Block[] Of(MonthlyReport report) => report.Regulation.Count == 0 ? [] :
    [
        new Charts(
            "Regulation over twelve months", Legend + (report.Open ? " The last month is still open." : ""),
            [
                .. report.Regulation.Select(row => new Chart(
                    row.Resource, $"{row.Qse}: {Say.Number(row.Percent)}% {(report.Open ? "so far" : $"({row.Result.Name()})")}",
                    MonthsChart.Of(row.Months))),
            ]),
    ];

    public static Listing Data(MonthlyReport report) => new(
        "Regulation months",
        Table.Of(
            report.Regulation.SelectMany(row => row.Months.Select(month => (row.Qse, row.Resource, Score: month))),
            ("QSE", row => row.Qse), ("Resource", row => row.Resource), ("Month", row => row.Score.Month), ("Hours", row => row.Score.Hours),
            ("Acceptable hours", row => row.Score.AcceptableHours), ("Acceptable %", row => row.Score.Percent),
            ("Required %", row => row.Score.RequiredPercent), ("Result", row => row.Score.Result)),
        "No Regulation hour was scored.");
}
