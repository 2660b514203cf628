using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Ledger.Audit;
using Ercot.Compliance.Ledger.Changes;
using Ercot.Compliance.Ledger.Dispatch;
using Ercot.Compliance.Ledger.Importing;
using Ercot.Compliance.Ledger.Reporting;
using Ercot.Compliance.Ledger.Serialization;

using static Ercot.Compliance.Tests.Dispatch.ErcotFiles;

namespace Ercot.Compliance.Tests.Dispatch;

public class DisclosureImportTests
{
    [Fact]
    public async Task More_days_do_not_grow_a_Resource_and_their_order_does_not_matter()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync(Sced("2024-03-03", "QLATER"));
        await ledger.ImportAsync(Sced("2024-03-01", ""), Sced("2024-03-04", type: "PWRSTR"));
        await ledger.ImportAsync(Sced("2024-03-02"));
        const string events = "select count(*) from ercot.mt_events where stream_id = 'resource/UNIT_1'";
        var before = await ledger.ScalarAsync<long>(events);
        await ledger.ImportAsync(Enumerable.Range(5, 20).Select(day => Sced($"2024-03-{day:00}")));

        Assert.Equal(["listed by ERCOT from 2024-03-01 as storage under QONE"], await FactsAsync(ledger));
        Assert.Equal(before, await ledger.ScalarAsync<long>(events));
        Assert.Equal(24, (await ReviewAsync(ledger)).ScedRows);
    }

    [Fact]
    public async Task A_reissue_supersedes_only_as_a_correction_and_the_past_stays_known()
    {
        await using var ledger = await TestLedger.CreateAsync();
        var first = await ledger.ImportAsync(Sced("2024-03-01", "QWRONG", basePointMw: 90));
        Assert.Null((await ledger.ImportAsync(Sced("2024-03-01", "QWRONG", basePointMw: 90))).Commit);
        var refusal = await Assert.ThrowsAsync<RefusedException>(() => ledger.ImportAsync(Sced("2024-03-01")));
        Assert.Contains(refusal.Faults, fault => fault.Problem.Advice?.Remedy == Remedy.CorrectTheFact);

        Assert.Equal([new TableCount("ercot-sced", 0, 0, 1)], (await ledger.CorrectAsync(Sced("2024-03-01"))).Tables);
        Assert.Empty(await FindingsAsync(ledger));
        Assert.Equal(["QWRONG base-point-outside"], await FindingsAsync(ledger, first.RecordedAt));
        Assert.Equal(["listed by ERCOT from 2024-03-01 as generation under QONE"], await FactsAsync(ledger));

        await ledger.RunAsync(new RebuildProjections());
        Assert.Empty((await Verification.RunAsync(ledger.Database, null, Cancellation)).Findings);
    }

    [Fact]
    public async Task A_day_stores_its_version_of_the_checks_and_another_version_supersedes_it_but_does_not_revive_it()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync(Sced("2024-03-01", basePointMw: 90));
        var json = await ledger.ScalarAsync<string>("select data::text from ercot.mt_events where type = 'day_disclosed'");
        var day = System.Text.Json.JsonSerializer.Deserialize<DayDisclosed>(json!, StoredJson.Options)!.Day;
        var older = day with { Fingerprint = day.Fingerprint.Replace($"-v{DispatchChecks.Version}", "-v0") };

        Assert.Equal((null, "run"), (Assert.Single(day.Findings).Unit, Assert.Single((await ReviewAsync(ledger)).Findings).Unit));
        Assert.Equal(Held.Other, DisclosureImport.Compare(day, new DayDisclosed(older)));
        Assert.Equal(Held.SameButVoided, DisclosureImport.Compare(day, new DayVoided(older)));
    }

    [Fact]
    public async Task A_late_test_clears_a_finding_and_dates_the_issued_report()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync(Sced("2024-03-01", rrsMw: 5), Dam("2024-03-02", 8));
        await ledger.RunAsync(new IssueReport(Month("2024-03")) { Actor = "officer" });
        Assert.Equal(["QONE no-qualification", "QONE no-qualification"], await FindingsAsync(ledger));
        Assert.Empty(await ledger.HistoryAsync());

        // The test came within the hour of the RRS, and after that of the Non-Spin.
        await ledger.ImportAsync(Events("UNIT_1,2024-03-01T14:59,test-passed,rrs", "UNIT_1,2024-03-02T15:00,test-passed,nonspin"));

        var report = await ledger.AskAsync(view => view.ReportAsync(Month("2024-03"), ledger.Today with { Qse = "qone" }, Cancellation));
        Assert.Equal(
            "In 2024-03-02 hour ending 15 it was awarded day-ahead 8 MW of Non-Spin with no active Non-Spin qualification on record.",
            Assert.Single(report.Dispatch.Findings).Explanation);
        Assert.Single(report.SinceIssue!.Differences,
            line => line.StartsWith("UNIT_1 dispatch finding \"No qualification on record\" for RRS withdrawn", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_day_that_arrives_after_its_report_flags_it()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync(Sced("2024-02-01"));
        await ledger.RunAsync(new IssueReport(Month("2024-03")) { Actor = "officer" });

        Assert.Equal([Month("2024-03")], (await ledger.ImportAsync(Sced("2024-03-01", basePointMw: 90))).ReportsChanged);
        Assert.Equal(2, (await ledger.RunAsync(new IssueReport(Month("2024-03")) { Actor = "officer" })).Revision);
        Assert.Empty((await ledger.ImportAsync(Dam("2024-03-02", 0))).ReportsChanged);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_reissue_drops_the_Resources_that_it_lacks_but_a_file_of_another_name_does_not(bool together)
    {
        await using var ledger = await TestLedger.CreateAsync();
        var original = ("first.zip/sced.csv", Sced("2024-03-01", basePointMw: 90) + "2024-03-01 14:00:20,QONE,GONE,HYDRO,ON,70,50,95,60,0\n");
        (string, string)[] files = [original, ("second.zip/sced.csv", Sced("2024-03-01"))];
        if (!together)
        {
            await ImportAsync(null, original);
            Assert.Empty((await ImportAsync("Excerpt", ("one.csv", Sced("2024-03-01", basePointMw: 90)))).Warnings);
            files = files[1..];
        }

        var refusal = await Assert.ThrowsAsync<RefusedException>(() => ImportAsync(null, files));
        Assert.Contains(refusal.Faults, fault => fault.Problem.Advice?.Remedy == (together ? Remedy.CorrectByReissue : Remedy.CorrectTheFact));
        Assert.Contains("GONE", Assert.Single((await ImportAsync("Reissued", files)).Warnings));

        Assert.Empty(await FindingsAsync(ledger));
        Assert.Equal(["listed by ERCOT from 2024-03-01 as generation under QONE"], await FactsAsync(ledger));
        Assert.Empty((await Verification.RunAsync(ledger.Database, null, Cancellation)).Findings);

        Task<Recording> ImportAsync(string? reason, params (string Name, string Csv)[] given) =>
            ledger.RunAsync(new ImportFacts(Named(given)) { Actor = "officer", CorrectionReason = reason });
    }

    [Fact]
    public async Task A_change_of_QSE_waits_for_an_officer()
    {
        await using var ledger = await TestLedger.CreateAsync();
        var import = await ledger.ImportAsync(Sced("2024-03-01"), Sced("2024-03-02", "QTWO", basePointMw: 90));
        Assert.Contains("ERCOT lists UNIT_1 under QTWO on 2024-03-02; the ledger has QONE.", Assert.Single(import.Warnings));
        Assert.Equal(["QONE base-point-outside", "QONE qse-differs"], await FindingsAsync(ledger));

        await ledger.ImportAsync(Csv("resource,at,event,qse", "UNIT_1,2024-03-02,qse-changed,QTWO"));

        Assert.Equal(["QTWO base-point-outside"], await FindingsAsync(ledger));
        Assert.Empty((await ledger.AskAsync(view => view.DispatchAsync(ledger.Today with { Qse = "QONE" }, Cancellation))).Findings);
    }

    [Fact]
    public async Task An_RRS_deployment_on_record_excuses_a_Base_Point_above_HDL()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync(
            Sced("2024-03-01", rrsMw: 5, basePointMw: 90), Sced("2024-03-02", rrsMw: 5, basePointMw: 90),
            Events("UNIT_1,2024-01-01,test-passed,rrs"));
        Assert.Equal(2, Assert.Single((await ReviewAsync(ledger)).Findings).Count);

        await ledger.ImportAsync(RrsDeployment("UNIT_1", "2024-03-01T13:55", 120));

        Assert.Equal(Day("2024-03-02"), Assert.Single((await ReviewAsync(ledger)).Findings).First.Day());
    }

    [Fact]
    public async Task A_withdrawn_day_stays_withdrawn_and_no_longer_lists_its_Resource()
    {
        await using var ledger = await TestLedger.CreateAsync();
        string[] files = [Sced("2024-03-01", "QWRONG"), Sced("2024-03-02"), Sced("2024-03-03", basePointMw: 90)];
        await ledger.ImportAsync(files);
        await ledger.RunAsync(new VoidFact("unit_1", "ercot-sced/2024-03-01", "Not in the reissue") { Actor = "officer" });
        await ledger.RunAsync(new VoidFact("unit_1", "ercot-sced/2024-03-03", "Not in the reissue") { Actor = "officer" });

        Assert.Null((await ledger.ImportAsync(files)).Commit);
        Assert.Empty(await FindingsAsync(ledger));
        Assert.Equal(["listed by ERCOT from 2024-03-02 as generation under QONE"], await FactsAsync(ledger));
    }

    [Fact]
    public async Task A_supply_responsibility_meets_a_COP_from_another_import()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync(Csv("qse,operating_day,hour_ending,rrs_mw", "QONE,2024-03-01,1,9"));
        await ledger.ImportAsync(Cop("2024-03-01", "UNIT_1"));
        Assert.Equal(["QONE supply-differs"], await FindingsAsync(ledger));

        // Nobody's plan for the second is at hand, but the QSE's for the third is.
        await ledger.ImportAsync(Cop("2024-03-01", "UNIT_2"));
        await ledger.RunAsync(new IssueReport(Month("2024-03")) { Actor = "officer" });
        Assert.Equal([Month("2024-03")], (await ledger.ImportAsync(Cop("2024-03-03", "UNIT_2"))).ReportsChanged);
        var unit = ledger.Today with { Resource = "unit_1" };
        var own = await ledger.AskAsync(view => view.DispatchAsync(unit, Cancellation));
        Assert.Equal([(null, 1, 1), ("UNIT_1", 24, null)], own.Findings.Select(row => (row.Resource, row.Count, row.LargestMw)));
        Assert.Equal(own.Findings, (await ledger.AskAsync(view => view.ReportAsync(Month("2024-03"), ledger.Today, Cancellation))).Dispatch.Findings);
        Assert.Equal(6 * 24, (await ledger.AskAsync(view => view.DispatchAsync(unit, Cancellation, Day("2024-03-01")))).Findings[1].Count);
    }

    private static Task<DispatchReview> ReviewAsync(TestLedger ledger, Instant? knownAt = null) =>
        ledger.AskAsync(view => view.DispatchAsync(ledger.Today, Cancellation), knownAt);

    private static async Task<List<string>> FindingsAsync(TestLedger ledger, Instant? knownAt = null) =>
        [.. (await ReviewAsync(ledger, knownAt)).Findings.Select(finding => $"{finding.Qse} {finding.Check.Name()}")];

    private static async Task<List<string>> FactsAsync(TestLedger ledger) =>
        [.. (await ledger.AskAsync(view => view.ResourcesAsync(ledger.Today, Cancellation))).Single().Resource.Record.Facts
            .Select(fact => fact.Describe())];
}
