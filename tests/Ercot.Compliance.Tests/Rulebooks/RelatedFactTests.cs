using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Audit;
using Ercot.Compliance.Ledger.Importing;

namespace Ercot.Compliance.Tests.Rulebooks;

/// <summary>Under the rules in force, a fact may bear on what is stored of another.</summary>
public sealed class RelatedFactTests
{
    [Fact]
    public async Task A_QSEs_period_reaches_its_Resources_and_follows_corrections_moves_and_withdrawals()
    {
        await using var ledger = await AdoptingAsync();
        await ledger.ImportAsync(Resources("A,QALPHA,generation,2020-01-01", "B,QALPHA,storage,2020-01-01", "C,QBETA,generation,2020-01-01"));
        await ledger.ImportAsync(Failing("B"), Failing("C"));
        await ledger.ImportAsync(Period("12:05"));
        await ledger.ImportAsync(Resources("LATE,QALPHA,generation,2020-01-01"), Failing("LATE"));
        Assert.Equal("C", await FailedAsync());

        await ledger.CorrectAsync(Period("12:00"));
        Assert.Equal("B C LATE", await FailedAsync());
        await ledger.CorrectAsync(Period("12:05"), Csv("resource,at,event,qse", "B,2026-03-01,qse-changed,QBETA", "C,2026-03-01,qse-changed,QALPHA"));
        Assert.Equal("B", await FailedAsync());

        Assert.Contains("a period of A", (await Assert.ThrowsAsync<RefusedException>(() => VoidAsync(ledger, "C", "qse-period"))).Message);
        await VoidAsync(ledger, "A", "period");
        Assert.Equal("B C LATE", await FailedAsync());
        Assert.Empty((await Verification.RunAsync(ledger.Database, null, Cancellation)).Findings);

        static string Period(string until) => Csv("resource,period,at,until", $"A,links-down,2026-03-10T11:00,2026-03-10T{until}");

        static string Failing(string name) => Telemetry($"{name},2026-03-10T12:00,100,150");

        async Task<string> FailedAsync() =>
            string.Join(' ', (await ledger.HistoryAsync())
                .Where(entry => entry.Contains("energy-month")).Select(entry => entry.Split(' ')[0]).Order());
    }

    [Fact]
    public async Task A_hold_is_measured_again_when_another_instruction_or_its_recall_comes_or_goes()
    {
        const string header = "resource,service,instructed_at,instructed_mw,recalled_at";
        await using var ledger = await AdoptingAsync();
        await ledger.ImportAsync(
            Resources("LD,QALPHA,load,2020-01-01"), Events("LD,2026-01-01,test-passed,rrs", "LD,2026-01-01,test-passed,ecrs"),
            Csv(header, "LD,rrs,2026-03-10T12:05,12,"),
            Telemetry([.. Enumerable.Range(0, 60).Select(minute => $"LD,2026-03-10T12:{minute:00},0,{(minute < 7 ? 60 : minute < 22 ? 48 : 40)}")]));
        Assert.Equal(["LD warning/not-assessed"], await FindingsAsync());

        await ledger.ImportAsync(Csv("resource,service,at,replaced", "LD,rrs,2026-03-10T12:50,Y"));
        Assert.Equal(["LD incident/load-response"], await FindingsAsync());

        await ledger.ImportAsync(Csv(header, "LD,ecrs,2026-03-10T12:20,8,2026-03-10T12:50"));
        Assert.Empty(await FindingsAsync());

        await VoidAsync(ledger, "LD", "recall");
        await VoidAsync(ledger, "LD", "deployment/ecrs");
        Assert.Equal(["LD warning/not-assessed"], await FindingsAsync());
        Assert.Empty((await Verification.RunAsync(ledger.Database, null, Cancellation)).Findings);

        async Task<List<string>> FindingsAsync() => [.. (await ledger.HistoryAsync()).Where(entry => !entry.Contains("qualified/"))];
    }

    [Fact]
    public async Task Rows_give_a_hold_a_drop_and_a_test_with_no_window()
    {
        await using var ledger = await AdoptingAsync();
        await ledger.ImportAsync(
            Resources("CT,QALPHA,generation,2020-01-01", "ESR,QALPHA,storage,2020-01-01", "LD,QALPHA,load,2020-01-01"),
            Csv(
                "resource,service,at,ffr,award_mw,response_mw,lowest_response_mw,online_at,output_reached_at,dropped_at",
                "ESR,rrs,2026-04-02T12:00,Y,20,20,3,,,", "CT,nonspin,2026-04-02T12:00,,,,,2026-04-02T12:08,2026-04-02T12:09,2026-04-02T12:20"),
            Csv("resource,service,at,window_start,instructed_mw,load_before_mw,load_after_mw,unannounced", "LD,rrs,2026-04-02T12:00,,12,60,48,Y"));

        Assert.Equal(
            ["CT warning/late-start", "ESR incident/ffr", "LD qualified/test-passed"],
            (await ledger.HistoryAsync()).Where(entry => !entry.Contains("provided-unqualified")).Order());
    }

    [Fact]
    public async Task A_QSEs_sum_follows_its_loads_through_imports_corrections_and_withdrawals()
    {
        await using var ledger = await AdoptingAsync();
        await ledger.ImportAsync(Resources("A,QALPHA,load,2020-01-01", "B,QALPHA,load,2020-01-01", "C,QBETA,load,2020-01-01"), Shed("A", 8));
        await ledger.ImportAsync(Shed("C", 1));
        Assert.Empty(await MissesAsync());

        await ledger.ImportAsync(Shed("B", 10));
        Assert.Equal(["A incident/load-portfolio"], await MissesAsync());

        await ledger.CorrectAsync(Shed("B", 12));
        Assert.Empty(await MissesAsync());

        await ledger.CorrectAsync(Shed("B", 10));
        await VoidAsync(ledger, "B", "deployment");
        Assert.Empty(await MissesAsync());
        Assert.Empty((await Verification.RunAsync(ledger.Database, null, Cancellation)).Findings);

        static string Shed(string name, int mw) =>
            Csv("resource,service,at,instructed_mw,baseline_mw,load_mw", $"{name},rrs,2026-03-10T12:00,10,60,{60 - mw}");

        async Task<List<string>> MissesAsync() => [.. (await ledger.HistoryAsync()).Where(entry => entry.Contains("load-portfolio"))];
    }

    [Fact]
    public async Task An_IRR_Group_follows_its_members_telemetry_periods_and_memberships()
    {
        await using var ledger = await AdoptingAsync();
        await ledger.ImportAsync(
            Resources("A,QALPHA,generation,2020-01-01", "B,QALPHA,generation,2020-01-01", "G,QALPHA,generation,2020-01-01"),
            Csv("resource,at,plant_type", "A,2026-01-01,wind", "B,2026-01-01,wind"), Output("A", 10, 58), Output("B", 10, 68));
        Assert.Equal("A", await FailedAsync());

        await ledger.ImportAsync(Csv("resource,group,at", "A,G,2026-01-01", "B,g,2026-01-01"));
        await ledger.ImportAsync(Output("A", 11, 70));
        Assert.Equal("", await FailedAsync());

        await ledger.ImportAsync(Output("B", 11, 70));
        Assert.Equal("G", await FailedAsync());

        await ledger.ImportAsync(Csv("resource,period,at,until,frequency_hz", "*,forced-outage,2026-03-11T11:59,,59.9"));
        Assert.Equal("", await FailedAsync());

        await VoidAsync(ledger, "*", "period");
        Assert.Equal("G", await FailedAsync());

        await VoidAsync(ledger, "B", "telemetry/2026-03-11");
        Assert.Equal("", await FailedAsync());

        await VoidAsync(ledger, "A", "irr-group");
        Assert.Equal("A", await FailedAsync());
        Assert.Empty((await Verification.RunAsync(ledger.Database, null, Cancellation)).Findings);

        static string Output(string name, int day, int mw) =>
            Csv("resource,timestamp,expected_mw,actual_mw,hsl_mw", $"{name},2026-03-{day}T12:00,{(name == "A" ? 50 : 70)},{mw},70");

        async Task<string> FailedAsync() =>
            string.Join(' ', (await ledger.HistoryAsync()).Where(entry => entry.Contains("energy-month")).Select(entry => entry.Split(' ')[0]));
    }

    [Theory]
    [InlineData("resource,group,at", "B,NOBODY,2026-01-01", "registered as a Resource of the QSE QALPHA")]
    [InlineData("resource,group,at", "OTHER,G,2026-01-01", "registered as a Resource of the QSE QBETA")]
    [InlineData("resource,group,at", "ESR,G,2026-01-01", "of kind generation")]
    [InlineData("resource,group,at", "B,A,2026-01-01", "not itself a member")]
    [InlineData("resource,timestamp,expected_mw,actual_mw", "G,2026-03-10T12:00,1,1", "no telemetry but that of its members")]
    public async Task An_IRR_Group_that_could_not_be_scored_is_refused(string header, string row, string why)
    {
        await using var ledger = await AdoptingAsync();
        await ledger.ImportAsync(
            Resources(
                "A,QALPHA,generation,2020-01-01", "B,QALPHA,generation,2020-01-01", "G,QALPHA,generation,2020-01-01",
                "OTHER,QBETA,generation,2020-01-01", "ESR,QALPHA,storage,2020-01-01"),
            Csv("resource,group,at", "A,G,2026-01-01"));

        Assert.Contains(why, (await Assert.ThrowsAnyAsync<RefusedException>(() => ledger.ImportAsync(Csv(header, row)))).Message);
    }

    private static Task<Recording> VoidAsync(TestLedger ledger, string resource, string key) =>
        ledger.RunAsync(new VoidFact(resource, key, "A mistake") { Actor = "officer" });

    private static async Task<TestLedger> AdoptingAsync()
    {
        var ledger = await TestLedger.CreateAsync("2026-04-10T12:00");
        await ledger.RunAsync(new AdoptRulebook(BuiltInRulebooks.Find("nodal-2026")!, "In force") { Actor = "officer" });
        return ledger;
    }
}
