using Ercot.Compliance.Domain.Reporting;
using Ercot.Compliance.Ledger.Reporting;

namespace Ercot.Compliance.Web.Reporting;

internal sealed class ReportPage : LedgerPage
{
    public MonthlyReport Report { get; private set; } = null!;

    public List<ReportRevision> Revisions { get; private set; } = [];

    public bool OffersIssue => OffersWriting && Report is { Open: false, Qse: null, SinceIssue: null or { Differences.Count: > 0 } };

    public async Task OnGetAsync()
    {
        var question = await Visit.Scope.QuestionAsync();
        Report = await (await Visit.ViewAsync()).ReportAsync(Visit.Month(), question, Cancellation);
        Revisions = (await ReportFiles.RevisionsAsync(Visit)).FindAll(revision => revision.Month == Report.Month);
    }

    public async Task<IActionResult> OnGetFileAsync() => await ReportFiles.GetAsync(Visit);

    public async Task<IActionResult> OnPostAsync()
    {
        await Visit.RunAsync(new IssueReport(Visit.Month()));
        return Redirect(Address.With());
    }
}
