using System.Text;
using Ercot.Compliance.Ledger.CapacityTests;
using Ercot.Compliance.Ledger.Deadlines;
using Ercot.Compliance.Ledger.Evidence;
using Ercot.Compliance.Ledger.Importing;
using Ercot.Compliance.Ledger.Reporting;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Reports;

namespace Ercot.Compliance.Tests.CapacityTests;

public sealed class CapacityLedgerTests
{
    private const string Test = "resource,at,until,hsl_mw\nUNIT_1,2024-04-29T14:00,2024-04-29T16:00,400\n";

    private static readonly string[] Unit =
    [
        Resources("UNIT_1,QALPHA,generation,2024-01-01"),
        "resource,effective_on,capacity_mw,fuel,joint_unit\nUNIT_1,2024-03-01,400,other,BIG\n",
        "resource,at,from_mw,mw_per_minute\nUNIT_1,2024-01-01,0,5\n",
    ];

    [Fact]
    public async Task A_failure_is_told_once_and_a_correction_retracts_it_and_outdates_the_report()
    {
        await using var ledger = await TestLedger.CreateAsync();
        var first = await ledger.ImportAsync([.. Unit, Test, Output(380)]);
        await ledger.RunAsync(new IssueReport(Month("2024-04")) { Actor = "officer" });
        Assert.Null((await ledger.ImportAsync(Test, Output(380))).Commit);
        await Assert.ThrowsAsync<RefusedException>(() => ledger.ImportAsync(Output(401)));

        var correction = await ledger.CorrectAsync(Output(401));

        Assert.Equal(["UNIT_1 capacity test of 2024-04-29 14:00: fail"], first.CapacityTests);
        Assert.Equal(["UNIT_1 capacity test of 2024-04-29 14:00 failed", "Retracted: UNIT_1 capacity test of 2024-04-29 14:00 failed"],
            await ToldAsync(ledger));
        Assert.Equal([Month("2024-04")], correction.ReportsChanged);
        var report = await ledger.AskAsync(view => view.ReportAsync(Month("2024-04"), ledger.Today, Cancellation));
        Assert.Matches("capacity test of 2024-04-29 14:00 was: fail.*Now: pass", Assert.Single(report.SinceIssue!.Differences));
        Assert.Contains("Output against the ramp-rate curve: pass", Encoding.UTF8.GetString(MonthlyReportFile.Render(report, Format.Html)));
        var then = await ledger.AskAsync(view => view.CapacityTestsAsync(ledger.Today, Cancellation), first.RecordedAt);
        Assert.Equal(380, Assert.Single(then).TestedHslMw);
    }

    [Fact]
    public async Task A_test_is_explained_down_to_its_files_until_it_is_withdrawn()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync([.. Unit, Test, Output(380)]);

        var explanation = await ledger.AskAsync(view => view.ExplainAsync(ledger.Today with { Resource = "unit_1" }, Cancellation));
        var voided = await ledger.RunAsync(new VoidFact("UNIT_1", "capacity-test/", "It was another unit's") { Actor = "officer" });

        var evidence = Assert.Single(explanation.CapacityTests);
        Assert.Equal(["2.csv", "3.csv", "4.csv", "5.csv"], evidence.Facts.Select(fact => fact.Current.File).Order());
        Assert.Single(evidence.Notices);
        Assert.Contains("capacity-time-percent = 125", Encoding.UTF8.GetString(ExplanationFile.Render(explanation, Format.Table)));
        Assert.EndsWith("withdrawn", Assert.Single(voided.CapacityTests));
        Assert.StartsWith("Retracted", (await ToldAsync(ledger))[^1]);
    }

    [Fact]
    public async Task Another_Resources_late_fact_that_flags_a_test_outdates_the_report()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync([.. Unit, Test, Output(401), Resources("UNIT_2,QBETA,generation,2024-01-01")]);
        await ledger.RunAsync(new IssueReport(Month("2024-04")) { Actor = "officer" });

        Assert.Empty((await ledger.ImportAsync(Unit[2].Replace("UNIT_1", "UNIT_2"))).ReportsChanged);
        Assert.Equal([Month("2024-04")], (await ledger.ImportAsync(Unit[1].Replace("UNIT_1", "UNIT_2"))).ReportsChanged);
        var report = await ledger.AskAsync(view => view.ReportAsync(Month("2024-04"), ledger.Today, Cancellation));
        Assert.Contains("Not every share", Assert.Single(report.SinceIssue!.Differences));
    }

    [Fact]
    public async Task A_flag_that_rests_on_another_Resource_is_told_and_stands_until_that_one_takes_it_away()
    {
        const string flagged = "UNIT_1 capacity test of 2024-04-29 14:00 flagged (shares-apart)";
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync([.. Unit, Test, Output(401), Resources("UNIT_2,QBETA,generation,2024-01-01")]);

        var late = await ledger.ImportAsync(Unit[1].Replace("UNIT_1", "UNIT_2"));
        await ledger.ImportAsync(Events("UNIT_1,2024-05-01,test-passed,rrs"));
        await ledger.ImportAsync(Unit[2].Replace("2024-01-01", "2024-05-01"));
        Assert.Equal([flagged], await ToldAsync(ledger));
        Assert.Equal(["UNIT_1 capacity test of 2024-04-29 14:00: pass"], late.CapacityTests);

        await ledger.ImportAsync(Test.Replace("UNIT_1", "UNIT_2"));
        Assert.Equal([flagged, $"Retracted: {flagged}"], await ToldAsync(ledger));
    }

    [Fact]
    public async Task Nobody_is_told_of_a_test_that_is_old_history()
    {
        await using var ledger = await TestLedger.CreateAsync("2024-09-01T12:00");

        await ledger.ImportAsync([.. Unit, Test, Output(380)]);
        await ledger.ImportAsync(Resources("UNIT_2,QBETA,generation,2024-01-01"), Unit[1].Replace("UNIT_1", "UNIT_2"));

        Assert.Empty(await ToldAsync(ledger));
    }

    [Fact]
    public async Task A_QSEs_report_flags_a_share_of_another_QSE_that_was_not_tested()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync([.. Unit, Test, .. Unit.Select(table => table.Replace("UNIT_1", "UNIT_2").Replace("QALPHA", "QBETA"))]);

        var report = await ledger.AskAsync(view => view.ReportAsync(Month("2024-04"), ledger.Today with { Qse = "QALPHA" }, Cancellation));

        Assert.Equal("shares-apart", Assert.Single(Assert.Single(report.CapacityTests).Flags).Kind.Name());
    }

    [Fact]
    public async Task What_a_test_leaves_to_do_is_due_and_is_reminded_of_once()
    {
        await using var ledger = await TestLedger.CreateAsync("2024-04-29T20:00");
        await ledger.ImportAsync([.. Unit, Test, Events("UNIT_1,2024-04-29T19:00,retest-requested,capacity")]);

        var due = await ledger.AskAsync(view => view.DueAsync(ledger.Today with { Resource = "UNIT_1" }, 60, 5, Cancellation));
        await ledger.RunAsync(new RunDuties { Actor = "schedule" });
        await ledger.RunAsync(new RunDuties { Actor = "schedule" });

        Assert.Equal(
            [(DeadlineKind.SeasonalHsl, -45), (DeadlineKind.CapacityRetest, 1), (DeadlineKind.CapacityTestForm, 2), (DeadlineKind.SeasonalHsl, 47)],
            due.Select(deadline => (deadline.Kind, deadline.DaysLeft)));
        Assert.Equal(["Reminder: UNIT_1, capacity retest 2024-04-30", "Reminder: UNIT_1, capacity test form 2024-05-01"], await ToldAsync(ledger));
        Assert.Empty(await ledger.HistoryAsync());
    }

    [Fact]
    public async Task The_samples_come_out_through_the_command_line_and_capacity_is_no_service()
    {
        using var user = await CliUser.OnServerAsync();
        var resources = user.Folder.Write("resources.csv", Resources("MESA_CT1,QPRAIRIE,generation,2021-02-01", "GULF_LD1,QCOASTAL,load,2022-09-01"));
        await user.RunAsync("import", resources, Path.Combine(AppContext.BaseDirectory, "samples", "capacity"));
        await user.RunAsync(
            "record", "event", "--resource", "MESA_CT1", "--event", "retest-requested", "--service", "capacity", "--at", "2024-07-16T18:00");

        var tests = (await user.RunAsync("capacity", "tests", "--format", "json")).Json;

        Assert.Equal(["fail", "pass"], tests.EnumerateArray().Select(test => test.GetProperty("result").GetString()));
        Assert.Equal(
            (60, 75, 250),
            (tests[0].GetProperty("ramp_minutes").GetDecimal(), tests[0].GetProperty("allowed_minutes").GetDecimal(),
                tests[0].GetProperty("rstd").GetProperty("expected_mw").GetDecimal()));
        Assert.Matches("MESA_CT1 .* 250 +220", (await user.RunAsync("capacity", "rstd", "2024-07")).Output);
        Assert.Matches(@"2024 +1 +1 +400 +0 +100 +18\.5", (await user.RunAsync("capacity", "year", "2024")).Output);
        Assert.Matches("Fall 2024 +2024-09-15 +late", (await user.RunAsync("capacity", "season", "--as-of", "2024-10-01")).Output);
        Assert.Equal(3, (await user.RunAsync("status", "MESA_CT1", "--format", "json")).Json.GetArrayLength());
        await user.RunAsync("verify");
    }

    private static string Output(decimal topMw) => Csv(
        "resource,test_at,timestamp,net_mw",
        Enumerable.Range(0, 120).Select(minute =>
            $"UNIT_1,2024-04-29T14:00,{(At("2024-04-29T14:00") + Duration.FromMinutes(minute)).Iso()},{Math.Min(topMw, 200 + (5 * minute))}"));

    private static async Task<List<string>> ToldAsync(TestLedger ledger) =>
        [.. (await ledger.AskAsync(view => view.BooksAsync([StreamKeys.ResourceNotices("UNIT_1")], Cancellation)))[0].Notices.Select(
            told => told.Notice.Subject)];
}
