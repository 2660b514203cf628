using Ercot.Compliance.Ledger.Audit;
using Ercot.Compliance.Ledger.Backups;

namespace Ercot.Compliance.Tests.Backups;

/// <summary>Backups and checks that start from an earlier one.</summary>
public sealed class ChainTests
{
    private const string OfCommit = "(data -> 'stamp' ->> 'commit')::int =";

    [Fact]
    public async Task A_chain_restores_in_any_order_with_the_last_users_and_is_refused_with_a_link_missing()
    {
        using var user = await CliUser.OnServerAsync();
        await user.RunAsync("import", user.Folder.Write("1.csv", QualifiedUnit[0]), user.Folder.Write("2.csv", SamplesOf(1)));
        await user.RunAsync("users", "add", "early", "--role", "officer");
        await user.RunAsync("backup", "1.gz");
        await user.RunAsync("import", user.Folder.Write("2.csv", SamplesOf(2)));
        await user.RunAsync("checkpoint", "--out", "2.json");
        await user.RunAsync("import", user.Folder.Write("2.csv", SamplesOf(3)));
        Assert.Contains("2 blocks", (await user.RunAsync("backup", "2.gz", "--since", "1.gz")).Error);
        await user.RunAsync("import", user.Folder.Write("2.csv", SamplesOf(4)));
        await user.RunAsync("users", "add", "late", "--role", "officer");

        // It starts before the second ends.
        await user.RunAsync("backup", "3.gz", "--since", "2.json");
        await user.RunAsync("backup", "whole.gz");
        Assert.Contains("would rest on", (await user.TryAsync("backup", "1.gz", "--since", "1.gz", "--replace")).Error);
        Assert.Contains(
            "did not check the events and samples up to there", (await user.RunAsync("verify", "--since", "2.gz")).Output.Replace('\n', ' '));

        user.Variables["ERCOT_COMPLIANCE_DB"] = await TestServer.NewDatabaseAsync();
        Assert.Contains("A link is missing. 3.gz holds what came after position 3", (await user.TryAsync("restore", "1.gz", "3.gz")).Error);
        Assert.Contains("no whole backup was given", (await user.TryAsync("restore", "2.gz", "3.gz")).Error);
        Assert.Contains("4 blocks, 2 users", (await user.RunAsync("restore", "3.gz", "1.gz", "2.gz")).Output.Replace('\n', ' '));
        await user.RunAsync("backup", "again.gz");
        Assert.Equal(File.ReadAllBytes(user.Folder["whole.gz"]), File.ReadAllBytes(user.Folder["again.gz"]));
    }

    [Fact]
    public async Task A_chain_may_start_with_a_backup_of_the_first_release()
    {
        var first = new WrittenLedger("nodal-2026")["backup.jsonl.gz"];
        using var user = await CliUser.OnServerAsync();
        await user.RunAsync("restore", first);
        await user.RunAsync("backup", "since.gz", "--since", first);
        var history = (await user.RunAsync("history", "--format", "json")).Output;

        user.Variables["ERCOT_COMPLIANCE_DB"] = await TestServer.NewDatabaseAsync();
        Assert.DoesNotContain("Upgraded", (await user.RunAsync("restore", first, "since.gz")).Error);
        Assert.Equal(history, (await user.RunAsync("history", "--format", "json")).Output);
        await user.RunAsync("verify");
    }

    [Fact]
    public async Task Of_backups_that_end_alike_the_newest_gives_the_users()
    {
        await using var ledger = await TestLedger.CreateAsync();
        var first = await BackUpAsync(ledger, null);
        await ledger.ImportAsync(QualifiedUnit);
        var (second, whole) = (await BackUpAsync(ledger, first.Header.End()), await BackUpAsync(ledger, null));
        var usersOnly = await BackUpAsync(ledger, whole.Header.End());

        Assert.Equal([whole], new BackupChain([first, second, whole]).Links);
        Assert.Equal([whole, usersOnly], new BackupChain([usersOnly, whole]).Links);
    }

    [Fact]
    public async Task Nothing_follows_from_another_ledgers_backup()
    {
        await using var one = await TestLedger.CreateAsync();
        await using var other = await TestLedger.CreateAsync();
        var (foreign, own) = (await BackUpAsync(other, null), await BackUpAsync(one, null));
        await one.ImportAsync(QualifiedUnit);
        var chain = new BackupChain([foreign, await BackUpAsync(one, own.Header.End())]);

        Assert.Contains("Make a whole backup", (await Assert.ThrowsAsync<RefusedException>(() => BackUpAsync(one, foreign.Header.End()))).Message);
        Assert.False((await Verification.SinceAsync(one.Database, foreign.Header.End(), Cancellation)).Passed);
        var refused = await Assert.ThrowsAsync<RefusedException>(() => Restore.RunAsync(other.Database, [], chain, _ => { }, Cancellation));
        Assert.Contains("is of another ledger", refused.Message);
    }

    [Theory]
    [InlineData("select 1", true, true)]
    [InlineData($"update ercot.mt_events set data = data || '{{\"count\": 9}}' where {OfCommit} 2 and type = 'intervals_measured'", true, false)]
    [InlineData($"update ercot.mt_events set data = data || '{{\"count\": 9}}' where {OfCommit} 3 and type = 'intervals_measured'", false, false)]
    [InlineData($"delete from ercot.mt_events where {OfCommit} 3 and type = 'hours_scored'", false, false)]
    [InlineData($"delete from ercot.mt_events where {OfCommit} 3 and type = 'samples_recorded'", false, false)]
    [InlineData($"delete from ercot.mt_events where {OfCommit} 3 and type = 'committed'", false, false)]
    [InlineData($"delete from ercot.sample_block where sha256 in (select data ->> 'sha256' from ercot.mt_events where {OfCommit} 3)", false, false)]
    public async Task A_check_since_a_checkpoint_finds_damage_after_it_and_none_before(string damage, bool passesSince, bool passesWhole)
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync(QualifiedUnit.Append(SamplesOf(1)));
        var checkpoint = await ledger.AskAsync(view => Checkpoint.TakeAsync(view, Cancellation));
        await ledger.ImportAsync(SamplesOf(2));
        await ledger.SqlAsync($"set session_replication_role = replica; {damage}; reset session_replication_role");

        var since = await Verification.SinceAsync(ledger.Database, checkpoint.End(), Cancellation);
        Assert.Equal((passesSince, passesWhole), (since.Passed, (await Verification.RunAsync(ledger.Database, null, Cancellation)).Passed));

        // The checkpoint's own commit, and the next with its samples, hours and intervals.
        Assert.True(!passesSince || since.Events == 5);
    }

    private static string SamplesOf(int day) => Telemetry($"UNIT_7,2024-03-0{day}T10:00:00,100,10{day}");

    private static async Task<BackupReader> BackUpAsync(TestLedger ledger, Landmark? since)
    {
        var file = new MemoryStream();
        await Backup.WriteAsync(ledger.Database, [], since, file, _ => { }, Cancellation);
        file.Position = 0;
        return await BackupReader.OpenAsync(file, "ledger.gz", Cancellation);
    }
}
