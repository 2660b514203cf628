using Ercot.Compliance.Domain.Deadlines;
using Ercot.Compliance.Ledger.Queries;
using Ercot.Compliance.Ledger.Reporting;
using Ercot.Compliance.Ledger.Streams;
using Marten;

namespace Ercot.Compliance.Ledger.Deadlines;

internal static class DeadlineQuery
{
    /// <summary>
    /// What is overdue or falls due within so many days, soonest first. Reports are nobody's in particular, so a filter leaves them out.
    /// </summary>
    public static async Task<List<Deadline>> DueAsync(
        this LedgerView view, Question question, int days, int reportDay, CancellationToken cancellation)
    {
        var day = question.AsOf;
        var deadlines = (await view.ResourcesAsync(question, cancellation))
            .SelectMany(tracked => Deadline.Of(tracked.Resource, day).Concat(Deadline.OfDuties(tracked.Resource, day)))
            .Where(deadline => Question.Fits(question.Qse, deadline.Qse) && (question.Service ?? deadline.Service) == deadline.Service)
            .ToList();
        if (question is { Resource: null, Qse: null, Service: null })
        {
            var reports = await IssuedReports.LoadAsync(view.Session, view.Position, cancellation);
            var unissued = await UnissuedMonthsAsync(view.Session, reports, day, reportDay, cancellation);
            deadlines.AddRange(unissued.Select(month => Deadline.ReportDue(month, reportDay, day)));
            deadlines.AddRange(
                from revision in await view.RevisionsAsync(null, cancellation)
                where revision.Outdated
                select Deadline.ReportOutdated(
                    revision.Month, revision.Revision, reports.FlaggedAt(reports.Latest(revision.Month)!)!.Value.Day(), day));
        }

        return [.. deadlines.Where(deadline => deadline.DaysLeft <= days).OrderBy(deadline => deadline.Date)];
    }

    /// <summary>Up to the month under way. Reports that fell due before the ledger existed were someone else's to issue.</summary>
    public static async Task<List<YearMonth>> UnissuedMonthsAsync(
        IQuerySession session, IssuedReports reports, LocalDate day, int reportDay, CancellationToken cancellation)
    {
        var created = (await session.Connection.FirstCommitAsync(cancellation)).RecordedAt.Day();
        List<YearMonth> months = [];
        for (var month = created.ToYearMonth().PlusMonths(-1); month <= day.ToYearMonth(); month = month.PlusMonths(1))
        {
            if (Deadline.ReportDate(month, reportDay) > created && reports.Latest(month) is null)
            {
                months.Add(month);
            }
        }

        return months;
    }
}
