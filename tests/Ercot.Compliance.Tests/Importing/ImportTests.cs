using Ercot.Compliance.Ledger.Importing;
using Ercot.Compliance.Ledger.Queries;

namespace Ercot.Compliance.Tests.Importing;

public sealed class ImportTests
{
    private static readonly string Unit = Resources("UNIT_7,QALPHA,generation,2020-01-01");

    private static readonly string Passed = Events("UNIT_7,2023-01-10,test-passed,rrs");

    [Fact]
    public async Task The_answer_is_there_when_the_import_returns_whatever_the_order_of_its_files()
    {
        await using var ledger = await TestLedger.CreateAsync();
        var recording = await ledger.ImportAsync(RrsDeployment("unit_7", "2024-05-06T14:00", 125.01m), Passed, Unit);

        Assert.Equal(
            ["UNIT_7 qualified/test-passed", "UNIT_7 incident/rrs-deployment", "UNIT_7 disqualified/rrs-deployment"], await ledger.HistoryAsync());
        Assert.Contains("UNIT_7 RRS: disqualification of 2024-05-06 added (rrs-deployment)", recording.Changes.Select(change => change.Summary));
    }

    [Fact]
    public async Task A_repeat_records_nothing()
    {
        await using var ledger = await TestLedger.CreateAsync();
        string[] files = [Unit, Passed, Hours("UNIT_7,2023-03-01,1,0.5"), Telemetry("UNIT_7,2023-03-02T10:00:00,10,11")];
        await ledger.ImportAsync(files);
        var events = await ledger.ScalarAsync<long>("select count(*) from ercot.mt_events");

        var again = await ledger.ImportAsync([.. files, Resources("unit_7,QALPHA,generation,2020-01-01")]);

        Assert.Null(again.Commit);
        Assert.All(again.Tables, table => Assert.True(table is { New: 0, Corrected: 0, AlreadyThere: > 0 }));
        Assert.Equal(events, await ledger.ScalarAsync<long>("select count(*) from ercot.mt_events"));
    }

    [Fact]
    public async Task One_bad_row_keeps_every_good_one_out()
    {
        await using var ledger = await TestLedger.CreateAsync();
        var refusal = await Assert.ThrowsAsync<RefusedException>(() => ledger.ImportAsync(Unit, Passed, Hours("UNIT_7,2024-03-01,1,lots")));

        Assert.Equal(
            (new Source("3.csv", 2), "difference_mw", "lots"), refusal.Faults.Select(fault => (fault.Source, fault.Column, fault.Value)).Single());
        Assert.Empty(await ledger.AskAsync(view => view.StatusAsync(ledger.Today, Cancellation)));
    }

    [Fact]
    public async Task An_unknown_Resource_is_refused_with_the_nearest_name()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync(Unit, Resources("BATTERY_1,QALPHA,storage,2020-01-01"));
        var refusal = await Assert.ThrowsAsync<RefusedException>(() => ledger.ImportAsync(Events("UNTI_7,2023-01-10,test-passed,rrs")));

        Assert.StartsWith("1.csv, line 2, column resource, value \"UNTI_7\"", refusal.Message);
        Assert.EndsWith("The nearest known name is UNIT_7.", Cli.Shell.FlagAdvice.Phrasing.Of(refusal));
    }

    [Fact]
    public async Task Other_values_under_one_identity_are_a_conflict_with_the_ledger()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync(Unit, RrsDeployment("UNIT_7", "2024-05-06T14:00", 120), Hours("UNIT_7,2024-03-01,1,0.5"));
        var refusal = await Assert.ThrowsAsync<RefusedException>(() =>
            ledger.ImportAsync(RrsDeployment("UNIT_7", "2024-05-06T19:00Z", 121), Hours("UNIT_7,2024-03-01,1,0.501", "UNIT_7,2024-03-01,2,0")));

        Assert.Equal(2, refusal.FaultCount);
        Assert.Contains("0.501 MW for 2024-03-01 hour ending 1 here, but the ledger holds 0.5 MW, from 3.csv, line 2", refusal.Message);
    }

    [Fact]
    public async Task Two_values_in_one_import_are_refused_even_as_a_correction()
    {
        await using var ledger = await TestLedger.CreateAsync();
        var refusal = await Assert.ThrowsAsync<RefusedException>(() => ledger.CorrectAsync(
            Unit, Resources("UNIT_7,QBRAVO,generation,2020-01-01"), Hours("UNIT_7,2024-03-01,1,1", "UNIT_7,2024-03-01,1,2"),
            Telemetry("UNIT_7,2024-03-02T10:00:00,10,11", "UNIT_7,2024-03-02T10:00:00,10,12")));

        Assert.Equal(3, refusal.FaultCount);
    }

    [Fact]
    public async Task A_deployment_without_the_figures_that_its_kind_needs_is_refused()
    {
        await using var ledger = await TestLedger.CreateAsync();
        var refusal = await Assert.ThrowsAsync<RefusedException>(() =>
            ledger.ImportAsync(Resources("MILL_LD1,QALPHA,load,2020-01-01"), RrsDeployment("MILL_LD1", "2024-05-06T14:00", 120)));

        Assert.Equal("instructed_mw", Assert.Single(refusal.Faults).Column);
    }

    [Theory]
    [InlineData("2019-12-31T23:59", "is before UNIT_7 was registered")]
    [InlineData("2020-01-01T00:00", null)]
    [InlineData("2024-05-10T12:01", "is in the future")]
    public async Task An_odd_date_is_recorded_with_a_warning(string at, string? warning)
    {
        await using var ledger = await TestLedger.CreateAsync("2024-05-10T12:00");
        var recording = await ledger.ImportAsync(Unit, Events($"UNIT_7,{at},test-passed,rrs"));

        Assert.Equal(1, recording.Tables.Single(table => table.Table == "events").New);
        Assert.Equal(warning is null ? 0 : 1, recording.Warnings.Count);
        Assert.All(recording.Warnings, line => Assert.Contains(warning!, line));
    }

    [Fact]
    public async Task A_dry_run_shows_the_same_changes_and_records_nothing()
    {
        await using var ledger = await TestLedger.CreateAsync();
        string[] files = [Unit, Passed, RrsDeployment("UNIT_7", "2024-05-06T14:00", 100)];
        var trial = await ledger.RunAsync(new ImportFacts(Batch(files)) { DryRun = true });

        Assert.Equal(1, await ledger.AskAsync(view => Task.FromResult(view.Position)));
        Assert.Equal(0, await ledger.ScalarAsync<long>("select count(*) from ercot_outbox.wolverine_incoming_envelopes"));
        var real = await ledger.ImportAsync(files);
        Assert.Equal(real.Changes, trial.Changes);
        Assert.Equal(real.Notices, trial.Notices);
    }

    [Fact]
    public async Task Imports_beside_each_other_record_each_fact_once()
    {
        await using var ledger = await TestLedger.CreateAsync();
        var recordings = await Task.WhenAll(Enumerable.Range(1, 8).Select(day => Task.Run(() =>
            ledger.ImportAsync(Unit, Hours("UNIT_7,2023-03-31,1,9", $"UNIT_7,2023-03-0{day},1,0")))));

        Assert.Equal(1 + 1 + 8, recordings.Sum(recording => recording.Tables.Sum(table => table.New)));
        var month = (await ledger.AskAsync(view => view.StatusAsync(new(Day("2023-03-31")), Cancellation)))[0].Month;
        Assert.Equal((9, 8), (month?.Hours, month?.AcceptableHours));
    }

    [Fact]
    public async Task Of_two_imports_that_disagree_exactly_one_is_recorded()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync(Unit);
        var failures = await Task.WhenAll(Enumerable.Range(1, 2).Select(value =>
            Record.ExceptionAsync(() => Task.Run(() => ledger.ImportAsync(Hours($"UNIT_7,2023-03-01,1,{value}")))).AsTask()));

        Assert.IsType<RefusedException>(Assert.Single(failures.OfType<Exception>()));
    }
}
