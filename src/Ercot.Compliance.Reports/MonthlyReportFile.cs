using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Reporting;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Reports.Dispatch;
using Ercot.Compliance.Reports.Documents;
using Ercot.Compliance.Reports.Monthly;

namespace Ercot.Compliance.Reports;

internal static class MonthlyReportFile
{
    public static byte[] Render(MonthlyReport report, Format format) => DocumentFile.Render(report, LayOut, format);

    private static Document LayOut(MonthlyReport report)
    {
        var scope = report.Qse is { } qse ? $"QSE {qse}" : "All QSEs";
        var edition = (report.Issue is { } issue ? $"revision {issue.Revision}" : "not issued") + (report.Open ? ", month still open" : "");
        return new(
            $"Ancillary Service compliance report: {report.Month.InWords()}", $"{scope}, {edition}",
            [.. MonthlySummary.Of(report)], [.. MonthlySections.Of(report), .. DispatchSections.Of(report.Dispatch), .. MonthlyCharts.Of(report)])
        {
            Footer = $"{report.Month.InWords()}, {edition}. Rulebook {report.Rulebook}, ledger position {report.LedgerPosition}. {scope}.",
            Data = report.Applies(Domain.Rulebooks.Rule.RegulationHours) ? [MonthlyCharts.Data(report)] : [],
        };
    }
}
