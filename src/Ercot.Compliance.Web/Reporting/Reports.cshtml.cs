using Ercot.Compliance.Ledger.Reporting;

namespace Ercot.Compliance.Web.Reporting;

internal sealed class ReportsPage : LedgerPage
{
    private const int RecentMonths = 12;

    /// <summary>The recent months and every issued one, newest first, each with its last revision.</summary>
    public List<(YearMonth Month, ReportRevision? Last)> Months { get; private set; } = [];

    public async Task<IActionResult> OnGetAsync()
    {
        if (Address.Month("month") is { } chosen)
        {
            return Redirect(Address.To($"/reports/{chosen.Iso()}", ("qse", Address.Text("qse"))));
        }

        var revisions = await ReportFiles.RevisionsAsync(Visit);
        Months =
        [
            .. Enumerable.Range(-RecentMonths, RecentMonths + 1).Select(Visit.AsOf.ToYearMonth().PlusMonths)
                .Union(revisions.Select(revision => revision.Month))
                .OrderDescending()
                .Select(month => (month, revisions.FindLast(revision => revision.Month == month))),
        ];
        return Page();
    }
}
