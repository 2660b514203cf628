using System.Text;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Audit;
using Ercot.Compliance.Ledger.Evidence;
using Ercot.Compliance.Ledger.Importing;
using Ercot.Compliance.Ledger.Metering;
using Ercot.Compliance.Ledger.Queries;
using Ercot.Compliance.Ledger.Reporting;
using Ercot.Compliance.Reports;

namespace Ercot.Compliance.Tests.Rulebooks;

public sealed class RulesInForceTests
{
    private const string Now = "2026-04-10T12:00";

    private static readonly string Unit = Resources("UNIT_7,QALPHA,generation,2020-01-01");

    private static Rulebook InForce => BuiltInRulebooks.Find("nodal-2026")!;

    [Fact]
    public async Task Facts_that_arrive_after_the_telemetry_score_it_again_and_the_past_stays_as_it_was_known()
    {
        await using var ledger = await AdoptingAsync();
        var first = await ledger.ImportAsync(Unit, Telemetry("UNIT_7,2026-03-10T12:00,100,150", "UNIT_7,2026-03-11T12:00,100,100"));
        Assert.Equal(["UNIT_7 incident/energy-month"], await ledger.HistoryAsync());

        var excused = await ledger.ImportAsync(Csv("resource,period,at,until", "UNIT_7,forced-derate,2026-03-10T11:00,2026-03-10T13:00"));
        Assert.Equal(Change.Withdrawn, Assert.Single(excused.Changes).Change);
        Assert.Equal((Result.Pass, 1), await MarchAsync(ledger));
        Assert.Equal(["UNIT_7 incident/energy-month"], await ledger.HistoryAsync(first.RecordedAt));
        await AssertVerifiesAsync(ledger);

        await ledger.RunAsync(new VoidFact("UNIT_7", "period", "It was another unit's") { Actor = "officer" });
        Assert.Equal((Result.Fail, 2), await MarchAsync(ledger));

        await ledger.ImportAsync(Csv("resource,at,plant_type", "UNIT_7,2026-03-20,wind"));
        Assert.Equal(["UNIT_7 warning/energy-month"], await ledger.HistoryAsync());

        await ledger.CorrectAsync(Resources("UNIT_7,QALPHA,storage,2020-01-01"));
        await ledger.RunAsync(new VoidFact("UNIT_7", "hour/2026-03-10/13", "Telemetry was frozen") { Actor = "officer" });
        Assert.Equal((Result.Pass, 1), await MarchAsync(ledger));
        await AssertVerifiesAsync(ledger);
    }

    [Fact]
    public async Task Further_columns_complete_recorded_samples_and_other_values_conflict()
    {
        const string header = "resource,timestamp,expected_mw,actual_mw";
        const string sample = "UNIT_7,2026-03-10T12:00,100,110";
        await using var ledger = await AdoptingAsync();
        await ledger.ImportAsync(Unit, Telemetry(sample));
        await ledger.ImportAsync(Csv($"{header},frequency_hz", $"{sample},59.9"));
        Assert.Equal((Result.NotAssessed, 0), await MarchAsync(ledger));

        await ledger.ImportAsync(Csv($"{header},hsl_mw,status", $"{sample},100,on"));
        Assert.Null((await ledger.ImportAsync(Telemetry(sample))).Commit);
        var interval = Assert.Single(await ledger.AskAsync(view => view.IntervalsAsync(ledger.Today with { Resource = "UNIT_7" }, Cancellation)));
        Assert.Equal((2.7824m, 7.2176m, Mark.Passed), (interval.FrequencyResponseMw, interval.ErrorMw, interval.Mark));

        var refusal = await Assert.ThrowsAsync<RefusedException>(() => ledger.ImportAsync(Csv($"{header},status", $"{sample},ONTEST")));
        Assert.Contains("59.9 Hz, ON, HSL 100 MW", refusal.Message);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task An_instruction_is_measured_whichever_comes_first_and_again_after_a_correction(bool instructionFirst)
    {
        await using var ledger = await TestLedger.CreateAsync(Now);
        await ledger.ImportAsync(Unit, Events("UNIT_7,2026-01-01,test-passed,rrs"));
        var instruction = Csv("resource,service,instructed_at", "UNIT_7,rrs,2026-03-10T23:52");
        string[] telemetry = [Telemetry("UNIT_7,2026-03-10T23:57,100,100"), Telemetry("UNIT_7,2026-03-11T00:02,120,114")];
        foreach (var table in instructionFirst ? [instruction, .. telemetry] : telemetry.Append(instruction))
        {
            await ledger.ImportAsync(table);
        }

        Assert.Contains("UNIT_7 disqualified/rrs-deployment", await ledger.HistoryAsync());
        Assert.Null((await ledger.ImportAsync(instruction)).Commit);

        await ledger.CorrectAsync(Telemetry("UNIT_7,2026-03-11T00:02,120,115"));
        Assert.DoesNotContain("UNIT_7 incident/rrs-deployment", await ledger.HistoryAsync());

        await ledger.RunAsync(new VoidFact("UNIT_7", "hour/2026-03-11/01", "Telemetry was frozen") { Actor = "officer" });
        Assert.Contains("UNIT_7 warning/not-assessed", await ledger.HistoryAsync());
        await AssertVerifiesAsync(ledger);
    }

    [Fact]
    public async Task Facts_recorded_under_the_draft_answer_every_question_under_the_rules_in_force()
    {
        await using var ledger = await TestLedger.CreateAsync(Now);
        await ledger.ImportAsync(Unit, Events("UNIT_7,2026-01-01,test-passed,ecrs"), Telemetry("UNIT_7,2026-03-10T12:00,100,150"));
        var question = ledger.Today with { Resource = "UNIT_7" };
        Assert.Equal(3, (await ledger.AskAsync(view => view.StatusAsync(question, Cancellation))).Count);
        var comparison = await ledger.AskAsync(view => view.CompareAsync(InForce, question, Cancellation));
        Assert.Equal([Service.Regulation, Service.Ecrs], comparison.Differences.Select(difference => difference.Service));

        await using var view = await LedgerView.OpenAsync(ledger.Database, null, InForce, Cancellation);
        Assert.Equal(State.Qualified, (await view.StatusAsync(question, Cancellation))[3].State);
        Assert.Null((await view.CertificateAsync(question, Cancellation)).ValidThrough);
        var cited = Assert.Single(Assert.Single((await view.ExplainAsync(question, Cancellation)).Services[0].Entries).Facts);
        Assert.Equal(("telemetry/2026-03-10", "3.csv", 2), (cited.Key, cited.Current.File, cited.Current.Line));

        var report = await view.ReportAsync(Month("2026-03"), question, Cancellation);
        Assert.All(Enum.GetValues<Format>(), format => Assert.NotEmpty(MonthlyReportFile.Render(report, format)));
        var text = Encoding.UTF8.GetString(MonthlyReportFile.Render(report, Format.Table));
        Assert.Matches("(?s)Some thresholds are unconfirmed.*Energy deployment performance.*ECRS", text);
        Assert.DoesNotContain("exemption", text, StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public async Task A_late_exclusion_outdates_an_issued_report()
    {
        await using var ledger = await AdoptingAsync();
        await ledger.ImportAsync(Unit, Telemetry("UNIT_7,2026-03-10T12:00,100,150"));
        await ledger.RunAsync(new IssueReport(Month("2026-03")) { Actor = "officer" });

        var recording = await ledger.ImportAsync(Csv("resource,period,at,frequency_hz", "UNIT_7,forced-outage,2026-03-10T11:50,59.9"));

        Assert.Equal([Month("2026-03")], recording.ReportsChanged);
        var report = await ledger.AskAsync(view => view.ReportAsync(Month("2026-03"), ledger.Today, Cancellation));
        Assert.Contains(report.SinceIssue!.Differences, difference => difference.Contains("1 after a Forced Outage"));
    }

    [Fact]
    public async Task A_period_for_every_Resource_reaches_earlier_and_later_telemetry_and_is_corrected_and_withdrawn_once()
    {
        await using var ledger = await AdoptingAsync();
        await ledger.ImportAsync(Unit, Resources("IDLE,QALPHA,generation,2020-01-01"), Failing("UNIT_7"));
        await ledger.ImportAsync(Alert("12:20"));
        Assert.Null((await ledger.ImportAsync(Alert("12:20"))).Commit);
        await ledger.ImportAsync(Resources("LATE,QBETA,generation,2020-01-01"), Failing("LATE"));
        Assert.Equal(["LATE incident/emergency-alert", "UNIT_7 incident/emergency-alert"], await AlertsAsync());
        var month = (await ledger.AskAsync(view => view.EnergyMonthsAsync(ledger.Today, Cancellation)))[0];
        Assert.Equal(4, month.RegulationMwBands.Intervals);

        await Assert.ThrowsAsync<RefusedException>(() => ledger.ImportAsync(Alert("12:15")));
        await ledger.CorrectAsync(Alert("12:15"));
        Assert.Empty(await AlertsAsync());
        await ledger.CorrectAsync(Alert("12:20"));
        Assert.Equal(2, (await ledger.RunAsync(new VoidFact("*", "period/eea", "Never declared") { Actor = "officer" })).Changes.Count);
        Assert.Empty(await AlertsAsync());
        await AssertVerifiesAsync(ledger);

        async Task<List<string>> AlertsAsync() => [.. (await ledger.HistoryAsync()).Where(entry => entry.Contains("emergency-alert")).Order()];
    }

    [Fact]
    public async Task A_copy_returns_when_a_Resources_own_period_goes_and_its_own_withdrawal_outlasts_a_correction()
    {
        await using var ledger = await AdoptingAsync();
        await ledger.ImportAsync(Unit, Failing("UNIT_7"), Alert("12:10").Replace("*", "UNIT_7"));
        await ledger.ImportAsync(Alert("12:20"));
        Assert.False(await FailedAsync());

        await VoidAsync(ledger, "period/eea");
        Assert.True(await FailedAsync());

        await VoidAsync(ledger, "period/eea");
        await ledger.CorrectAsync(Alert("12:25"));
        await ledger.ImportAsync(Telemetry("UNIT_7,2026-03-11T12:00,100,100"));
        Assert.False(await FailedAsync());

        await ledger.RunAsync(new VoidFact("*", "period/eea", "Never declared") { Actor = "officer" });
        await ledger.CorrectAsync(Alert("12:25"));
        Assert.True(await FailedAsync());
        await AssertVerifiesAsync(ledger);

        async Task<bool> FailedAsync() => (await ledger.HistoryAsync()).Contains("UNIT_7 incident/emergency-alert");
    }

    [Fact]
    public async Task Telemetry_with_no_score_is_withdrawn_by_hour_or_day_and_holds_the_registration_until_then()
    {
        var idle = Csv(
            "resource,timestamp,expected_mw,actual_mw,regulating", "UNIT_7,2026-03-10T12:00,100,150,N", "UNIT_7,2026-03-10T13:00,100,100,N");
        await using var ledger = await AdoptingAsync();
        await ledger.ImportAsync(Unit, idle);
        Assert.Contains("telemetry/2026-03-10", (await Assert.ThrowsAsync<RefusedException>(() => VoidAsync(ledger, "regist"))).Message);

        await VoidAsync(ledger, "hour/2026-03-10/13");
        Assert.Contains("stays so", Assert.Single((await ledger.ImportAsync(idle)).Warnings));
        Assert.Equal((Result.Pass, 1), await MarchAsync(ledger));
        await ledger.CorrectAsync(idle, Telemetry("UNIT_7,2026-03-10T14:00,100,100"));
        Assert.Equal((Result.Fail, 3), await MarchAsync(ledger));

        Assert.Equal("telemetry of 2026-03-10: 3 samples and 1 Regulation score", (await VoidAsync(ledger, "telemetry/2026-03-10")).Voided);
        Assert.Empty(await ledger.AskAsync(view => view.EnergyMonthsAsync(ledger.Today, Cancellation)));
        await Assert.ThrowsAsync<NotFoundException>(() => VoidAsync(ledger, "telemetry/2026-03-10"));

        await ledger.ImportAsync(Alert("12:20").Replace("*", "UNIT_7"));
        await AssertVerifiesAsync(ledger);

        await VoidAsync(ledger, "period");
        await VoidAsync(ledger, "regist");
        Assert.NotNull((await ledger.ImportAsync(Alert("12:20"))).Commit);
        await AssertVerifiesAsync(ledger);
    }

    private static string Alert(string until) => Csv("resource,period,at,until", $"*,eea,2026-03-10T12:00,2026-03-10T{until}");

    private static string Failing(string name) => Csv(
        "resource,timestamp,expected_mw,actual_mw,regulation_awarded,not_to_exceed",
        Enumerable.Range(0, 4).Select(i => $"{name},2026-03-10T12:{5 * i:00},100,150,Y,N"));

    private static Task<Recording> VoidAsync(TestLedger ledger, string key) =>
        ledger.RunAsync(new VoidFact("UNIT_7", key, "A mistake") { Actor = "officer" });

    private static async Task<TestLedger> AdoptingAsync()
    {
        var ledger = await TestLedger.CreateAsync(Now);
        await ledger.RunAsync(new AdoptRulebook(InForce, "In force") { Actor = "officer" });
        return ledger;
    }

    private static async Task<(Result, int Scored)> MarchAsync(TestLedger ledger) =>
        (await ledger.AskAsync(view => view.EnergyMonthsAsync(ledger.Today, Cancellation)))
            .Select(month => (month.Result, month.ScoredIntervals)).Single();

    private static async Task AssertVerifiesAsync(TestLedger ledger) =>
        Assert.Empty((await Verification.RunAsync(ledger.Database, null, Cancellation)).Findings);
}
