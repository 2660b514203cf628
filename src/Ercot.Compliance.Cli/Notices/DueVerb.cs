using Ercot.Compliance.Domain.Reporting;
using Ercot.Compliance.Ledger.Deadlines;

namespace Ercot.Compliance.Cli.Notices;

internal static class DueVerb
{
    private static readonly Option<int?> Days = Flags.Count("--days", $"How far to look ahead. Default: {MonthlyReports.EndingSoonDays}.");

    private static readonly Answers Formats = new("table", "json", "csv", "ics");

    public static Verb Create() => new Verb(
        "due",
        "List what is coming: terms ending, days to ask for an exemption, seasonal filings, tests, reports to issue.",
        "due",
        "due --qse QALPHA --days 365 --out deadlines.ics")
        .Taking([Flags.OptionalResource, Days, Flags.Qse, Flags.Service, .. Formats.Options, .. Flags.Query])
        .Doing(async call =>
        {
            var days = call.Get(Days) ?? MonthlyReports.EndingSoonDays;
            var rows = await (await call.ViewAsync()).DueAsync(call.Question, days, call.Settings.ReportDay, call.Cancellation);
            if (Formats.Chosen(call) == "ics")
            {
                Answers.Write(call, DeadlineCalendar.Render(rows, call.Settings.Clock.GetCurrentInstant()));
                return;
            }

            Formats.WriteRows(call, rows, $"Nothing is due in the next {Say.Count(days, "day")}.", Table.Of(
                rows, ("Date", row => row.Date), ("Days left", row => row.DaysLeft), ("QSE", row => row.Qse), ("What", row => row.Description)));
        });
}
