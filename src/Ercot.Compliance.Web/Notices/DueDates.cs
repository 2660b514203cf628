using Ercot.Compliance.Domain.Deadlines;
using Ercot.Compliance.Domain.Reporting;
using Ercot.Compliance.Ledger.Deadlines;
using Ercot.Compliance.Reports;

namespace Ercot.Compliance.Web.Notices;

internal static class DueDates
{
    public static int DaysAhead(this Visit visit) => visit.Address.Count("days") ?? MonthlyReports.EndingSoonDays;

    public static Task<List<Deadline>> DueAsync(this Visit visit) =>
        visit.Scope.ListAsync((view, question) => view.DueAsync(question, visit.DaysAhead(), visit.Settings.ReportDay, visit.Cancellation));

    public static async Task<Download> CalendarAsync(this Visit visit) =>
        new("deadlines.ics", DeadlineCalendar.MediaType, DeadlineCalendar.Render(await visit.DueAsync(), visit.Settings.Clock.GetCurrentInstant()));
}
