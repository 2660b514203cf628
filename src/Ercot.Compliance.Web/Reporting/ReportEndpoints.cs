using Ercot.Compliance.Domain.Reporting;
using Ercot.Compliance.Ledger.Reporting;

namespace Ercot.Compliance.Web.Reporting;

public static class ReportEndpoints
{
    [WolverineGet("/api/v1/reports")]
    [Answers<ReportRevision[]>("The issued reports, flagged where later facts have changed them.", "qse known_at", Takes.Rows)]
    public static Task<IResult> Revisions(HttpContext http) => http.RowsAsync(ReportFiles.RevisionsAsync);

    [WolverineGet("/api/v1/reports/{month}")]
    [Answers<MonthlyReport>(
        "The monthly report, for the market or one QSE.", "qse revision format", Takes.Moment, Formats = "table csv html pdf xlsx")]
    public static Task<IResult> Report(HttpContext http) => http.AnswerAsync(ReportFiles.GetAsync);

    [WolverinePost("/api/v1/reports/{month}/issue")]
    [Answers<Issuance>("Freezes the market's report as a numbered revision, and sends it with the month's verdicts.")]
    public static Task<IResult> Issue(HttpContext http) => http.AnswerAsync(visit => visit.RunAsync(new IssueReport(visit.Month())));
}
