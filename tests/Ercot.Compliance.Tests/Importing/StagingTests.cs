using Ercot.Compliance.Ledger.Audit;
using Ercot.Compliance.Ledger.Changes;
using Ercot.Compliance.Ledger.Evidence;
using Ercot.Compliance.Ledger.Importing;

namespace Ercot.Compliance.Tests.Importing;

/// <summary>What happens between the staging of an import's blocks and its turn to write.</summary>
public sealed class StagingTests
{
    private const string Blocks =
        "select concat(count(*) filter (where staging is null), ' kept, ', count(staging), ' staged') from ercot.sample_block";

    private static readonly string TwoDays = Telemetry("UNIT_7,2024-03-01T10:00:00,100,102", "UNIT_7,2024-03-02T10:00:00,100,103");

    [Fact]
    public async Task Samples_that_another_writer_records_meanwhile_are_merged()
    {
        await using var ledger = await LedgerAsync();
        var recording = await ImportAroundAsync(ledger, () => ledger.ImportAsync(Telemetry("UNIT_7,2024-03-01T10:00:04,100,106")));

        Assert.Contains(new TableCount("telemetry", 2, 0, 0), recording.Tables);
        Assert.Equal([4m, 3m], await ScoresAsync(ledger));
        await AssertWholeAsync(ledger, "3 kept, 0 staged");
    }

    [Fact]
    public async Task The_same_file_recorded_meanwhile_is_a_repeat()
    {
        await using var ledger = await LedgerAsync();
        Assert.Null((await ImportAroundAsync(ledger, () => ledger.ImportAsync(TwoDays))).Commit);
        await AssertWholeAsync(ledger, "2 kept, 0 staged");
    }

    [Fact]
    public async Task Another_value_recorded_meanwhile_is_a_conflict_and_nothing_stays()
    {
        await using var ledger = await LedgerAsync();
        var refused = await Assert.ThrowsAsync<RefusedException>(
            () => ImportAroundAsync(ledger, () => ledger.ImportAsync(Telemetry("UNIT_7,2024-03-01T10:00:00,100,101"))));

        Assert.Contains("the ledger holds", refused.Message);
        Assert.Equal([1m], await ScoresAsync(ledger));
        await AssertWholeAsync(ledger, "1 kept, 0 staged");
    }

    [Fact]
    public async Task A_conflict_that_is_corrected_meanwhile_lets_every_day_in()
    {
        await using var ledger = await LedgerAsync();
        await ledger.ImportAsync(Telemetry("UNIT_7,2024-03-01T10:00:00,100,101"));
        await ImportAroundAsync(ledger, () => ledger.CorrectAsync(Telemetry("UNIT_7,2024-03-01T10:00:00,100,102")));

        Assert.Equal([2m, 3m], await ScoresAsync(ledger));
        await AssertWholeAsync(ledger, "3 kept, 0 staged");
    }

    [Fact]
    public async Task Blocks_that_are_swept_meanwhile_are_staged_again()
    {
        await using var ledger = await LedgerAsync();
        await ImportAroundAsync(ledger, async () =>
        {
            Assert.Equal("0 kept, 2 staged", await ledger.ScalarAsync<string>(Blocks));
            await ledger.SqlAsync("delete from ercot.sample_block");
        });

        await AssertWholeAsync(ledger, "2 kept, 0 staged");
    }

    [Fact]
    public async Task A_dry_run_or_a_refusal_leaves_no_block_and_an_import_sweeps_those_of_a_dead_one()
    {
        await using var ledger = await LedgerAsync();
        var (dead, live) = (Guid.CreateVersion7(DateTimeOffset.UtcNow.AddHours(-2)), Guid.CreateVersion7());
        await ledger.SqlAsync($"insert into ercot.sample_block values ('a', '{dead}', ''), ('b', '{live}', '')");

        await ledger.RunAsync(new ImportFacts(Batch(TwoDays)) { DryRun = true });
        await Assert.ThrowsAsync<RefusedException>(() => ledger.ImportAsync(TwoDays + "UNKNOWN,2024-03-02T10:00:00,100,103\n"));

        Assert.Equal("b", await ledger.ScalarAsync<string>("select string_agg(sha256, '') from ercot.sample_block"));
    }

    [Fact]
    public async Task A_file_whose_block_was_superseded_is_a_conflict_and_can_be_restored()
    {
        await using var ledger = await LedgerAsync();
        await ledger.ImportAsync(TwoDays);
        await ledger.CorrectAsync(Telemetry("UNIT_7,2024-03-01T10:00:00,100,101"));

        await Assert.ThrowsAsync<RefusedException>(() => ledger.ImportAsync(TwoDays));
        Assert.Contains(new TableCount("telemetry", 0, 1, 1), (await ledger.CorrectAsync(TwoDays)).Tables);
        Assert.Equal([2m, 3m], await ScoresAsync(ledger));
        await AssertWholeAsync(ledger, "3 kept, 0 staged");
    }

    [Theory]
    [InlineData("update ercot.sample_block set bytes = bytes || 'x'", "they were edited")]
    [InlineData("delete from ercot.sample_block", "were removed")]
    public async Task A_block_cannot_be_changed_and_one_that_was_is_found_and_not_read(string change, string found)
    {
        await using var ledger = await LedgerAsync();
        await ledger.ImportAsync(TwoDays);
        await Assert.ThrowsAsync<Npgsql.PostgresException>(() => ledger.SqlAsync(change));
        await ledger.SqlAsync($"alter table ercot.sample_block disable trigger append_only; {change}");

        var findings = (await Verification.RunAsync(ledger.Database, null, Cancellation)).Findings;
        Assert.Equal((2, Damage.Protection), (findings.Count(finding => finding.Problem.Contains(found)), findings[^1].Damage));
        var refused = await Assert.ThrowsAsync<RefusedException>(() => ledger.ImportAsync(Telemetry("UNIT_7,2024-03-01T11:00:00,100,101")));
        Assert.Contains("are damaged", refused.Message);
    }

    private static async Task<TestLedger> LedgerAsync()
    {
        var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync(QualifiedUnit);
        return ledger;
    }

    /// <summary>Stages <see cref="TwoDays"/>, lets something else happen, and then records them.</summary>
    private static async Task<Recording> ImportAroundAsync(TestLedger ledger, Func<Task> meanwhile)
    {
        var command = new ImportFacts(Batch(TwoDays));
        var staging = command.Preparation()!;
        try
        {
            await staging.RunAsync(ledger.Database.Source, ledger.Database.Store, Cancellation);
            await meanwhile();
            return await ledger.Commands.WriteAsync<Recording>(command with { Prepared = staging }, Cancellation);
        }
        finally
        {
            await staging.EndAsync(ledger.Database.Source);
        }
    }

    private static async Task<IEnumerable<decimal>> ScoresAsync(TestLedger ledger) =>
        (await ledger.AskAsync(view => view.HoursAsync(ledger.Today with { Resource = "UNIT_7" }, Cancellation))).Select(hour => hour.DifferenceMw);

    private static async Task AssertWholeAsync(TestLedger ledger, string blocks)
    {
        Assert.Equal(blocks, await ledger.ScalarAsync<string>(Blocks));
        Assert.Empty((await Verification.RunAsync(ledger.Database, null, Cancellation)).Findings);
    }
}
