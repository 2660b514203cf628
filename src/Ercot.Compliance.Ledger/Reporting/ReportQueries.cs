using Ercot.Compliance.Domain.Reporting;
using Ercot.Compliance.Ledger.Dispatch;
using Ercot.Compliance.Ledger.Queries;
using Ercot.Compliance.Reports;

namespace Ercot.Compliance.Ledger.Reporting;

/// <param name="Outdated">It is its month's last revision, and later facts have changed what it says.</param>
internal sealed record ReportRevision(
    YearMonth Month, int Revision, Instant IssuedAt, string IssuedBy, string Rulebook, long LedgerPosition, bool Outdated);

internal static class ReportQueries
{
    /// <summary>The report as the facts give it, with how it differs from the last revision if the month was issued.</summary>
    public static async Task<MonthlyReport> ReportAsync(this LedgerView view, YearMonth month, Question question, CancellationToken cancellation)
    {
        if (month.FirstDay() > question.AsOf)
        {
            throw new RefusedException($"{month.InWords()} had not begun on {question.AsOf.Iso()}.");
        }

        var resources = (await view.ResourcesAsync(question with { Resource = null }, cancellation)).Select(tracked => tracked.Resource).ToList();
        var disclosed = await view.Session.DisclosedAsync(month, resources, view.Position, cancellation);
        var all = (await view.ResourcesAsync(new(question.AsOf), cancellation)).ConvertAll(tracked => tracked.Resource);
        var report = Part(MonthlyReports.Build(resources, view.Rulebook, month, question.AsOf, disclosed, all))
            with
        { LedgerPosition = view.Position };
        var reports = await IssuedReports.LoadAsync(view.Session, view.Position, cancellation);
        if (report.Open || view.IsWhatIf || reports.Latest(month) is not { } issued)
        {
            return report;
        }

        var differences = reports.FlaggedAt(issued) is null
            ? []
            : ReportDifferences.Between(Part(await view.Session.FrozenReportAsync(issued, cancellation)), report);
        return report with { SinceIssue = new(issued.Revision, differences) };

        MonthlyReport Part(MonthlyReport market) => question.Qse is { } qse ? market.For(qse) : market;
    }

    /// <summary>The bytes of an issued revision; of the last one when none is named.</summary>
    public static async Task<byte[]> IssuedFileAsync(
        this LedgerView view, YearMonth month, int? revision, string? qse, Format format, CancellationToken cancellation)
    {
        var latest = (await IssuedReports.LoadAsync(view.Session, view.Position, cancellation)).Latest(month)?.Revision
            ?? throw new NotFoundException($"The report for {month.InWords()} has not been issued.");
        return revision is < 1 || revision > latest
            ? throw new NotFoundException($"The report for {month.InWords()} has no revision {revision}; the last is {latest}.")
            : await view.Session.FrozenFileAsync(month, revision ?? latest, qse, format, cancellation);
    }

    public static async Task<List<ReportRevision>> RevisionsAsync(this LedgerView view, string? qse, CancellationToken cancellation)
    {
        var reports = await IssuedReports.LoadAsync(view.Session, view.Position, cancellation);
        List<ReportRevision> revisions = [];
        foreach (var issued in reports.All.Where(issued => qse is null || issued.Qses.Any(own => Question.Fits(qse, own))).OrderBy(
            issued => issued.Month))
        {
            var outdated = ReferenceEquals(reports.Latest(issued.Month), issued) && reports.FlaggedAt(issued) is not null
                && await view.ReportAsync(issued.Month, new(issued.Month.LastDay().PlusDays(1)) { Qse = qse }, cancellation)
                    is { SinceIssue.Differences.Count: > 0 };
            revisions.Add(
                new(issued.Month, issued.Revision, issued.Stamp.RecordedAt, issued.Stamp.Actor, issued.Rulebook, issued.LedgerPosition, outdated));
        }

        return revisions;
    }
}
