using Ercot.Compliance.Ledger.Reporting;
using Ercot.Compliance.Reports;

namespace Ercot.Compliance.Web.Reporting;

internal static class ReportFiles
{
    public static YearMonth Month(this Visit visit) => visit.Address.Month("month") ?? throw new BadHttpRequestException("The month is missing.");

    /// <summary>The revision that the address names, as it was issued, or else the report as the facts give it.</summary>
    public static async Task<Download> GetAsync(Visit visit)
    {
        var (month, revision, format) = (visit.Month(), visit.Address.Count("revision"), visit.Address.Choice<Format>("format") ?? Format.Json);
        if (revision is not null && (visit.Address.Text("as_of") ?? visit.Address.Text("rulebook")) is not null)
        {
            throw new BadHttpRequestException("An issued report is the ledger's own, so revision goes with neither as_of nor rulebook.");
        }

        var (question, view) = (await visit.Scope.QuestionAsync(), await visit.ViewAsync());
        string?[] name = ["report", month.Iso(), question.Qse, revision is null ? null : $"r{revision}"];
        return Download.Of(string.Join('-', name.OfType<string>()), format, revision is null
            ? MonthlyReportFile.Render(await view.ReportAsync(month, question, visit.Cancellation), format)
            : await view.IssuedFileAsync(month, revision, question.Qse, format, visit.Cancellation));
    }

    public static Task<List<ReportRevision>> RevisionsAsync(Visit visit) =>
        visit.Scope.ListAsync((view, question) => view.RevisionsAsync(question.Qse, visit.Cancellation));
}
