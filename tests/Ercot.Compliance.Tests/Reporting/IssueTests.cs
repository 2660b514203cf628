using System.Text;
using Ercot.Compliance.Ledger.Queries;
using Ercot.Compliance.Ledger.Reporting;
using Ercot.Compliance.Reports;

namespace Ercot.Compliance.Tests.Reporting;

public sealed class IssueTests
{
    private static readonly YearMonth April = Month("2024-04");

    [Fact]
    public async Task A_month_can_be_issued_from_the_first_of_the_next()
    {
        await using var ledger = await LedgerAsync("2024-04-30T23:59");
        await Assert.ThrowsAsync<RefusedException>(() => ledger.RunAsync(new IssueReport(April)));
        ledger.Clock.AdvanceMinutes(1);
        Assert.True((await ledger.RunAsync(new IssueReport(April))).Issued);
    }

    [Fact]
    public async Task A_late_fact_flags_the_month_and_the_next_revision_lists_it_while_the_first_stays_as_it_was()
    {
        await using var ledger = await LedgerAsync();
        await ledger.RunAsync(new IssueReport(April));
        var frozen = await FilesAsync(ledger, 1);

        Assert.Empty((await ledger.ImportAsync(Hours("UNIT_7,2024-05-02,1,9"))).ReportsChanged);
        Assert.False((await ledger.RunAsync(new IssueReport(April))).Issued);

        Assert.Equal([April], (await ledger.CorrectAsync(Hours("UNIT_7,2024-04-10,2,1"))).ReportsChanged);
        Assert.True(Assert.Single(await ledger.AskAsync(view => view.RevisionsAsync(null, Cancellation))).Outdated);
        var flagged = (await ledger.AskAsync(view => view.ReportAsync(April, ledger.Today, Cancellation))).SinceIssue;

        var second = await ledger.RunAsync(new IssueReport(April));
        Assert.Equal(2, second.Revision);
        Assert.Equal(second.Differences, flagged?.Differences);
        Assert.Contains(second.Differences, line => line.StartsWith("UNIT_7 Regulation result was: 1 of 2 hours", StringComparison.Ordinal));
        Assert.Equal(frozen, await FilesAsync(ledger, 1));
        Assert.DoesNotContain(await ledger.AskAsync(view => view.RevisionsAsync(null, Cancellation)), revision => revision.Outdated);
    }

    [Fact]
    public async Task A_change_that_is_taken_back_leaves_the_revision_current()
    {
        await using var ledger = await LedgerAsync();
        await ledger.RunAsync(new IssueReport(April));
        await ledger.CorrectAsync(Hours("UNIT_7,2024-04-10,2,1"));
        await ledger.CorrectAsync(Hours("UNIT_7,2024-04-10,2,9"));
        Assert.False(Assert.Single(await ledger.AskAsync(view => view.RevisionsAsync(null, Cancellation))).Outdated);
    }

    [Fact]
    public async Task The_months_verdicts_go_out_with_its_report_and_only_once()
    {
        await using var ledger = await LedgerAsync();
        Assert.Empty(await SubjectsAsync(ledger));

        await ledger.RunAsync(new IssueReport(April));
        var sent = await SubjectsAsync(ledger);
        Assert.Equal(4, sent.Count(subject => subject == "UNIT_7 Regulation: incident of 2024-05-01 (regulation-month)"));
        Assert.Equal(6, sent.Count);

        // Only the QSE whose part changed hears of the second revision, and its part names nobody else's Resource.
        await ledger.ImportAsync(Hours("OTHER_1,2024-04-11,1,0"));
        await ledger.RunAsync(new IssueReport(April));
        Assert.Equal(["QBRAVO: Ancillary Service performance for April 2024, revision 2"], (await SubjectsAsync(ledger)).Skip(6));
        Assert.DoesNotContain(
            "OTHER_1", Encoding.UTF8.GetString(await ledger.AskAsync(view => view.IssuedFileAsync(April, 2, "qalpha", Format.Json, Cancellation))));
    }

    private static async Task<TestLedger> LedgerAsync(string now = "2024-05-10T12:00")
    {
        var ledger = await TestLedger.CreateAsync(now);
        await ledger.ImportAsync(
            [.. QualifiedUnit, Resources("OTHER_1,QBRAVO,storage,2020-01-01"), Events("OTHER_1,2023-01-10,test-passed,regulation"),
                Hours("UNIT_7,2024-04-10,1,0", "UNIT_7,2024-04-10,2,9")]);
        return ledger;
    }

    private static async Task<List<string>> SubjectsAsync(TestLedger ledger) =>
        (await ledger.AskAsync(view => view.NoticesAsync(ledger.Today, null, Cancellation))).ConvertAll(notice => notice.Subject);

    private static async Task<List<byte[]>> FilesAsync(TestLedger ledger, int revision) => await Enum.GetValues<Format>().ToAsyncEnumerable()
        .Select(
            async (Format format, CancellationToken token) =>
                await ledger.AskAsync(view => view.IssuedFileAsync(April, revision, null, format, token)))
        .ToListAsync(Cancellation);

    [Fact]
    public async Task A_verdict_that_only_its_report_told_of_is_retracted_too()
    {
        await using var ledger = await TestLedger.CreateAsync("2024-04-20T12:00");
        await ledger.ImportAsync([.. QualifiedUnit, Hours("UNIT_7,2024-04-10,9,90")]);
        await ledger.ImportAsync(Hours(Enumerable.Range(10, 5).Select(hour => $"UNIT_7,2024-04-10,{hour},1")));
        ledger.Clock.Reset(At("2024-05-10T12:00"));
        await ledger.RunAsync(new IssueReport(Month("2024-04")));
        await ledger.CorrectAsync(Hours("UNIT_7,2024-04-10,9,1"));

        var notices = await ledger.AskAsync(view => view.NoticesAsync(ledger.Today, null, Cancellation));
        Assert.Equal(4, notices.Count(notice => notice.Retraction && notice.Subject.Contains("regulation-month", StringComparison.Ordinal)));
    }
}
