using System.Text.Json;
using Ercot.Compliance.Ledger.Audit;
using Ercot.Compliance.Ledger.Importing;
using Ercot.Compliance.Ledger.Streams;
using Npgsql;

namespace Ercot.Compliance.Tests.Audit;

/// <summary>Each test changes the test's own database in SQL, as an administrator could.</summary>
public sealed class TamperTests
{
    private const string Stream = "resource/UNIT_7";

    private const string OfStream = $"stream_id = '{Stream}'";

    [Theory]
    [InlineData("update ercot.mt_events set data = '{}'")]
    [InlineData("delete from ercot.mt_events")]
    [InlineData("delete from ercot.mt_streams")]
    [InlineData("truncate ercot.mt_events")]
    public async Task The_database_refuses_to_change_events(string sql)
    {
        await using var ledger = await LedgerAsync();
        Assert.Contains("never changed or removed", (await Assert.ThrowsAsync<PostgresException>(() => ledger.SqlAsync(sql))).Message);
    }

    [Fact]
    public async Task An_untouched_ledger_passes_with_text_and_numbers_that_jsonb_respells()
    {
        await using var ledger = await LedgerAsync();
        var checkpoint = await ledger.AskAsync(view => Checkpoint.TakeAsync(view, Cancellation));
        await ledger.ImportAsync(
            Csv("resource,at,event,service,note", "UNIT_7,2021-01-01,test-failed,rrs,\"<é \"\"q\"\" \\ \U0001F50B\ttab\nline>\""),
            Csv("resource,service,at,expected_mw_30,actual_mw_30", "UNIT_7,nonspin,2021-01-02,-0.0,0.0000001000"));

        var verification = await Verification.RunAsync(
            ledger.Database, Checkpoint.Parse(JsonSerializer.Serialize(checkpoint, Json.Output), "file"), Cancellation);
        Assert.Empty(verification.Findings);
        Assert.Equal(await ledger.ScalarAsync<long>("select count(*) from ercot.mt_events"), verification.Events);
    }

    [Theory]
    [InlineData($"update ercot.mt_events set data = jsonb_set(data, '{{fact,minute10,actual_mw}}', '120') where {OfStream} and version = 4",
        "Event 4 does not match")]
    [InlineData($"update ercot.mt_events set data = jsonb_set(data, '{{stamp,actor}}', '\"other\"') where {OfStream} and version = 1",
        "Event 1 does not match")]
    [InlineData($"update ercot.mt_events set type = 'fact_voided' where {OfStream} and version = 2", "Event 2 does not match")]
    [InlineData($"update ercot.mt_events set is_archived = true where {OfStream} and version = 4", "Event 4 was archived")]
    [InlineData($"delete from ercot.mt_events where {OfStream} and version = 2", "Event 2 was removed")]
    [InlineData($"update ercot.mt_events set version = -version where {OfStream} and version in (2, 3);"
        + $"update ercot.mt_events set version = 5 + version where {OfStream} and version < 0", "Event 2 does not match")]
    [InlineData($"delete from ercot.mt_events where {OfStream} and version = 4; update ercot.mt_streams set version = 3 where id = '{Stream}'",
        "tail was cut off")]
    [InlineData($"delete from ercot.mt_streams where id = '{Stream}'; delete from ercot.resource", "tail was cut off")]
    [InlineData("update ercot.resource set entries = '[]'", "differs from a replay")]
    [InlineData("update ercot.resource set facts = null", "differs from a replay")]
    [InlineData("update ercot.resource set name = 'UNIT_8'", "differs from a replay")]
    [InlineData("delete from ercot.resource", "differs from a replay")]
    public async Task Verify_finds_the_damage_and_names_the_stream(string sql, string problem)
    {
        await using var ledger = await LedgerAsync();
        await TamperAsync(ledger, sql);

        var finding = Assert.Single(await FindingsAsync(ledger));
        Assert.Equal(Stream, finding.Stream);
        Assert.Contains(problem, finding.Problem);
    }

    [Fact]
    public async Task An_edit_with_its_hash_recomputed_still_differs_from_its_commit()
    {
        await using var ledger = await LedgerAsync();
        var previous = await ledger.ScalarAsync<string>($"select headers ->> 'hash' from ercot.mt_events where {OfStream} and version = 3");
        await TamperAsync(
            ledger, $"update ercot.mt_events set data = jsonb_set(data, '{{fact,minute10,actual_mw}}', '120') where {OfStream} and version = 4");
        var data = await ledger.ScalarAsync<string>($"select data from ercot.mt_events where {OfStream} and version = 4");
        var forged = HashChain.Next(new(Stream, 3, previous!), "fact_recorded", JsonElement.Parse(data!)).Hash;
        await TamperAsync(ledger, $"update ercot.mt_events set headers = jsonb_build_object('hash', '{forged}') where {OfStream} and version = 4");

        Assert.Contains("not the one that its last commit recorded", Assert.Single(await FindingsAsync(ledger)).Problem);
    }

    [Fact]
    public async Task A_last_commit_removed_without_trace_shows_only_against_a_checkpoint()
    {
        await using var ledger = await LedgerAsync();
        var checkpoint = await ledger.AskAsync(view => Checkpoint.TakeAsync(view, Cancellation));
        await TamperAsync(ledger, """
            delete from ercot.mt_events where data -> 'stamp' ->> 'commit' = '3';
            update ercot.mt_streams s set version = (select max(version) from ercot.mt_events where stream_id = s.id)
            """);
        await using (var session = ledger.Database.Store.LightweightSession())
        {
            await session.BeginTransactionAsync(Cancellation);
            await Replays.StoreAllAsync(session, Cancellation);
            await session.SaveChangesAsync(Cancellation);
        }

        Assert.Empty(await FindingsAsync(ledger));
        Assert.Equal(["ledger", Stream], (await FindingsAsync(ledger, checkpoint)).Select(finding => finding.Stream));

        // Filling the gap with other facts does not hide it.
        await ledger.ImportAsync(RrsDeployment("UNIT_7", "2023-05-06T14:00", 120));
        Assert.All(await FindingsAsync(ledger, checkpoint), finding => Assert.Contains("not the one in the checkpoint", finding.Problem));
        Assert.Equal(2, (await FindingsAsync(ledger, checkpoint)).Count);
    }

    [Fact]
    public async Task Verify_notices_that_the_guard_is_off()
    {
        await using var ledger = await LedgerAsync();
        await ledger.SqlAsync("alter table ercot.mt_events disable trigger append_only");
        Assert.Equal(Damage.Protection, Assert.Single(await FindingsAsync(ledger)).Damage);
    }

    [Fact]
    public async Task Rebuild_mends_projections_but_refuses_damaged_events()
    {
        await using var ledger = await LedgerAsync();
        var history = await ledger.HistoryAsync();
        await ledger.SqlAsync("""
            update ercot.resource set facts = '{"standing": 7}';
            insert into ercot.resource values ('resource/GHOST');
            delete from ercot.mt_doc_notice_book
            """);
        Assert.Equal(3, (await FindingsAsync(ledger)).Count);

        await ledger.RunAsync(new RebuildProjections());
        Assert.Empty(await FindingsAsync(ledger));
        Assert.Equal(history, await ledger.HistoryAsync());

        await TamperAsync(ledger, $"delete from ercot.mt_events where {OfStream} and version = 2");
        await Assert.ThrowsAsync<RefusedException>(() => ledger.RunAsync(new RebuildProjections()));
    }

    [Fact]
    public async Task A_projection_that_was_tampered_with_does_not_reach_people_as_a_retraction()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.RunAsync(new ImportFacts(Batch(QualifiedUnit.Append(RrsDeployment("UNIT_7", "2024-05-06T14:00", 100)))));
        await ledger.SqlAsync("update ercot.resource set entries = '[]'");
        Assert.Empty((await ledger.RunAsync(new Ledger.Deadlines.RunDuties())).Deliveries);
    }

    [Fact]
    public void The_hash_is_the_documented_one()
    {
        // printf '0:1:s1:11:t{1:a[1.50;true;null;]1:b2:é}' | sha256sum
        var head = HashChain.Next(HashChain.Start("s"), "t", JsonElement.Parse("""{"b": "\u00e9", "a": [1.50, true, null]}"""));
        Assert.Equal("efa2b2f66115c34ab31f62d0612805c523d7ae9a377a7bc58a09160ff32a992d", head.Hash);
    }

    /// <summary>The Resource's stream has four events; the last, alone in commit 3, is a failed deployment.</summary>
    private static async Task<TestLedger> LedgerAsync()
    {
        var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync(QualifiedUnit);
        await ledger.ImportAsync(RrsDeployment("UNIT_7", "2023-05-06T14:00", 100));
        return ledger;
    }

    private static Task TamperAsync(TestLedger ledger, string sql) =>
        ledger.SqlAsync($"alter table ercot.mt_events disable trigger append_only; {sql}; alter table ercot.mt_events enable trigger append_only");

    private static async Task<IReadOnlyList<Finding>> FindingsAsync(TestLedger ledger, Checkpoint? checkpoint = null) =>
        (await Verification.RunAsync(ledger.Database, checkpoint, Cancellation)).Findings;
}
