using Ercot.Compliance.Cli.Notices;
using Ercot.Compliance.Ledger.Reporting;

namespace Ercot.Compliance.Cli.Reporting;

internal static class ReportVerb
{
    private static readonly Option<bool> Issue = Flags.Switch(
        "--issue", "Freeze the market's report as a numbered revision, and send it with the month's verdicts.");

    private static readonly Option<int?> Revision = Flags.Count("--revision", "Give an issued revision, exactly as it was issued.");

    public static Verb Create() => new Verb(
        "report",
        "Produce the monthly report, for the market or one QSE.",
        "report 2024-05",
        "report 2024-05 --qse QALPHA --out qalpha-2024-05.pdf",
        "report 2024-05 --issue",
        "report 2024-05 --revision 1 --format xlsx --out 2024-05-r1.xlsx")
        .Taking([Flags.Month, Flags.Qse, Issue, Revision, .. Answers.Documents.Options, Flags.Actor, .. Flags.Query])
        .Doing(RunAsync);

    private static async Task RunAsync(Call call)
    {
        var month = call.Get(Flags.Month)!.Value;
        var format = Answers.Documents.ChosenFormat(call);
        var revision = call.Get(Revision);
        if ((call.Get(Issue) || revision is not null) && (call.Get(Flags.Rulebook) is not null || call.Get(Flags.AsOf) is not null))
        {
            throw new UsageException("An issued report is the ledger's own, so --rulebook and --as-of go with neither --issue nor --revision.");
        }

        if (call.Get(Issue) && (revision is not null || call.Get(Flags.KnownAt) is not null || call.Get(Flags.Qse) is not null))
        {
            throw new UsageException("--issue freezes the whole market as it is known now, so it takes no --qse, --known-at or --revision.");
        }

        await (call.Get(Issue) ? IssueAsync(call, month, format) : WriteAsync(call, month, revision, format));
    }

    private static async Task WriteAsync(Call call, YearMonth month, int? revision, Format format)
    {
        var view = await call.ViewAsync();
        Answers.Write(call, revision is null
            ? MonthlyReportFile.Render(await view.ReportAsync(month, call.Question, call.Cancellation), format)
            : await view.IssuedFileAsync(month, revision, call.Get(Flags.Qse), format, call.Cancellation));
    }

    private static async Task IssueAsync(Call call, YearMonth month, Format format)
    {
        var issuance = await call.RunAsync(new IssueReport(month) { Actor = call.Actor });
        try
        {
            await WriteAsync(call, month, issuance.Revision, format);
        }
        finally
        {
            // Last, so that the report does not push it off the screen, and also when the file cannot be written.
            Terminal.Tell(issuance.Issued
                ? $"Issued revision {issuance.Revision} of the report for {month.InWords()}."
                : $"Nothing has changed since revision {issuance.Revision}, which stands.");
            await call.SeeOffAsync(issuance);
        }
    }
}
