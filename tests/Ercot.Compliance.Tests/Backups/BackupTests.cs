using System.IO.Compression;
using System.Text;
using System.Text.Json;
using Ercot.Compliance.Ledger.Audit;
using Ercot.Compliance.Ledger.Backups;
using Ercot.Compliance.Ledger.Delivery;
using Ercot.Compliance.Ledger.Hosting;
using Ercot.Compliance.Ledger.Queries;
using Ercot.Compliance.Ledger.Storage;

namespace Ercot.Compliance.Tests.Backups;

public sealed class BackupTests
{
    private static readonly string FailedDeployment = RrsDeployment("UNIT_7", "2024-05-06T14:00", 100);

    [Fact]
    public async Task A_restored_ledger_has_the_same_past_and_its_feed_goes_on_beyond_any_cursor_of_the_original()
    {
        await using var original = await TestLedger.CreateAsync();
        var before = (await original.ImportAsync(QualifiedUnit.Append(FailedDeployment))).RecordedAt;
        await original.CorrectAsync(RrsDeployment("UNIT_7", "2024-05-06T14:00", 120));
        var (backup, checkpoint) = (await BackUpAsync(original), await original.AskAsync(view => Checkpoint.TakeAsync(view, Cancellation)));
        var (history, feed) = (await original.HistoryAsync(), await FeedAsync(original, 0));
        await original.ImportAsync(Events("UNIT_7,2024-05-08,test-failed,rrs", "UNIT_7,2024-05-09,test-failed,rrs"));
        var cursor = (await FeedAsync(original, 0))[^1].Cursor;

        await using var copy = await TestLedger.CreateAsync();
        await RestoreAsync(copy, backup);

        Assert.Equal(history, await copy.HistoryAsync());
        Assert.Contains("UNIT_7 disqualified/rrs-deployment", await copy.HistoryAsync(before));
        Assert.Equal(JsonSerializer.Serialize(feed, Json.Output), JsonSerializer.Serialize(await FeedAsync(copy, 0), Json.Output));
        await copy.ImportAsync(Events("UNIT_7,2024-05-07,disqualified,rrs"));
        Assert.Equal(EntryKind.Disqualified, Assert.Single(Assert.Single(await FeedAsync(copy, cursor)).Changes).Entry.Kind);
        Assert.Empty((await Verification.RunAsync(copy.Database, checkpoint, Cancellation)).Findings);
    }

    [Fact]
    public async Task A_backup_neither_waits_for_a_writer_nor_holds_what_is_committed_while_it_runs()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync(QualifiedUnit);
        using var file = new MemoryStream();
        var writing = new Lazy<Task>(() => Task.Run(() => ledger.ImportAsync(FailedDeployment), Cancellation));
        var (contents, damage) = await Backup.WriteAsync(ledger.Database, [], null, file, _ => writing.Value.Wait(Cancellation), Cancellation);

        await using var copy = await TestLedger.CreateAsync();
        await RestoreAsync(copy, file.ToArray());
        Assert.Equal((2, 0), (contents.LedgerPosition, damage.Count));
        Assert.Equal(["UNIT_7 qualified/test-passed", "UNIT_7 qualified/test-passed"], await copy.HistoryAsync());
        Assert.Contains("UNIT_7 disqualified/rrs-deployment", await ledger.HistoryAsync());
    }

    [Fact]
    public async Task What_a_failed_commit_leaves_behind_is_no_damage_and_is_not_backed_up()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.SqlAsync("alter table ercot.mt_doc_notice_book add constraint obstacle check (false)");
        await Assert.ThrowsAnyAsync<Exception>(() => ledger.ImportAsync(QualifiedUnit));
        await UntilAsync(
            () => ledger.ScalarAsync<bool>("select exists (select from ercot.mt_events where type = 'tombstone')"), "Marten has tidied up");

        Assert.Empty((await Verification.RunAsync(ledger.Database, null, Cancellation)).Findings);
        Assert.Equal(2, (await RestoreAsync(ledger, await BackUpAsync(ledger))).Contents.Lines["event"]);
    }

    [Fact]
    public async Task A_restore_queues_no_notice_and_counts_those_that_were_pending()
    {
        await using var ledger = await TestLedger.CreateAsync();
        var raised = await ledger.ImportAsync(QualifiedUnit.Append(FailedDeployment));
        await FirstAttempts.MakeAsync(ledger.Database, ledger.Commands, [.. raised.Deliveries.Take(5)], null, Cancellation);
        const string queued =
            "select (select count(*) from ercot_outbox.wolverine_queue_notices) + (select count(*) from ercot_outbox.wolverine_outgoing_envelopes)";
        Assert.Equal(7, await ledger.ScalarAsync<long>(queued));

        await using var copy = await TestLedger.CreateAsync();
        Assert.Equal(2, (await RestoreAsync(copy, await BackUpAsync(ledger))).PendingNotices);
        Assert.Empty((await copy.RunAsync(new Ledger.Deadlines.RunDuties())).Deliveries);
        Assert.Equal(0, await copy.ScalarAsync<long>(queued));
        Assert.Equal(raised.Deliveries.Skip(5), (await copy.RunAsync(new RetryNotices())).Deliveries);
    }

    [Fact]
    public async Task A_damaged_backup_is_refused_with_its_fault_and_restores_nothing()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync(QualifiedUnit.Append(FailedDeployment));
        var whole = await BackUpAsync(ledger);
        using var unpacked = new StreamReader(new GZipStream(new MemoryStream(whole), CompressionMode.Decompress));
        var lines = (await unpacked.ReadToEndAsync(Cancellation)).Split('\n')[..^1];
        (byte[] File, string Fault)[] cases =
        [
            ([], "is not a backup"),
            ("resource,qse\n"u8.ToArray(), "is not a backup"),
            (Pack(lines[1..]), "is not a backup"),
            (whole[..(whole.Length * 3 / 4)], "is damaged"),
            (Pack(lines[..^1]), $"cut off after line {lines.Length - 1}"),
            (Pack([.. lines, lines[1]]), "comes after its end"),
            (Pack([.. lines[..4], .. lines[5..]]), $"it has {lines.Length - 3} event lines, and its last line lists {lines.Length - 2}"),
            (Pack([.. lines[..4], lines[3], .. lines[4..]]), "in lines 2 to"),
            (Pack([.. lines[..4], """{"event": {"sequence": "many"}}""", .. lines[5..]]), "in lines 2 to"),
            (Pack([.. lines[..4], """{"shopping": []}""", .. lines[4..]]), "line 5 is of an unknown kind"),
            (Pack([.. lines[..4], "", .. lines[4..]]), "cannot be read from line 5 on"),
            (Changed("\"actual_mw\": 100, \"expected_mw\": 120", "\"actual_mw\": 120, \"expected_mw\": 120"), "resource/UNIT_7 does not verify"),
            (Changed("\"ledger_position\":2", "\"ledger_position\":3"), "its events end at position 2"),
            (Changed("\"format\":2,\"release\"", "\"format\":3,\"other\""), "has format 3, and this release reads format 2. Use a newer release."),
        ];

        await using var copy = await TestLedger.CreateAsync();
        foreach (var (file, fault) in cases)
        {
            Assert.Contains(fault, (await Assert.ThrowsAsync<RefusedException>(() => RestoreAsync(copy, file))).Message);
            Assert.True(await Verification.RunAsync(copy.Database, null, Cancellation) is { Passed: true, LedgerPosition: 1 }, fault);
        }

        await RestoreAsync(copy, Pack(lines));
        Assert.Contains("in use", (await Assert.ThrowsAsync<RefusedException>(() => RestoreAsync(copy, whole))).Message);

        byte[] Changed(string from, string to) => Pack(lines.Select(line => line.Replace(from, to)));
    }

    [Fact]
    public async Task A_ledger_of_a_newer_format_is_refused_even_by_a_process_that_was_already_running()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.SqlAsync("update ercot.setting set value = '3' where name = 'format'");

        var opening = await Assert.ThrowsAsync<DatabaseUnavailableException>(() => Ledgers.OpenAsync(ledger.Database.Place, Cancellation));
        var writing = await Assert.ThrowsAsync<DatabaseUnavailableException>(() => ledger.ImportAsync(QualifiedUnit));
        var reading = await Assert.ThrowsAsync<DatabaseUnavailableException>(() => ledger.HistoryAsync());
        Assert.Equal("This ledger has format 3, and this release reads format 2. Use a newer release.", opening.Message);
        Assert.Equal([opening.Message, opening.Message], [writing.Message, reading.Message]);
    }

    [Fact]
    public async Task The_commands_move_a_ledger_with_its_users_and_reports_from_a_server_to_the_bundled_database()
    {
        using var server = await CliUser.OnServerAsync();
        await server.RunAsync("import", server.Folder.Write("1.csv", QualifiedUnit[0]), server.Folder.Write("2.csv", QualifiedUnit[1]));
        await server.RunAsync("report", "2024-04", "--issue", "--out", "issued.pdf");
        await server.RunAsync("users", "add", "desk", "--role", "qse", "--qse", "QALPHA");
        await server.RunAsync("tokens", "create", "desk");
        await server.RunAsync("backup", "ledger.gz");
        Assert.Contains("--replace", (await server.TryAsync("backup", "--out", "ledger.gz")).Error);

        using var embedded = new CliUser();
        if (Directory.GetFiles(AppContext.BaseDirectory, "postgres-*.tgz") is not [])
        {
            embedded.Variables["ERCOT_COMPLIANCE_POSTGRES"] = "bundled";
        }

        Assert.Contains("1 user and 1 token", (await embedded.RunAsync("restore", server.Folder["ledger.gz"])).Output);
        await embedded.RunAsync("report", "2024-04", "--revision", "1", "--out", "issued.pdf");
        await embedded.RunAsync("backup", "ledger.gz");

        Assert.Equal(File.ReadAllBytes(server.Folder["issued.pdf"]), File.ReadAllBytes(embedded.Folder["issued.pdf"]));
        Assert.Equal(File.ReadAllBytes(server.Folder["ledger.gz"]), File.ReadAllBytes(embedded.Folder["ledger.gz"]));
        Assert.False(Directory.Exists(Path.Combine(embedded.Data, "notices")));
        Assert.True(
            OperatingSystem.IsWindows() || File.GetUnixFileMode(embedded.Folder["ledger.gz"]) == (UnixFileMode.UserRead | UnixFileMode.UserWrite));
    }

    [Fact]
    public async Task A_backup_of_a_damaged_ledger_fails_and_does_not_replace_the_last_good_one()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync(QualifiedUnit);
        await ledger.SqlAsync("alter table ercot.mt_events disable trigger append_only; delete from ercot.mt_events where version = 3");
        using var user = new CliUser { Variables = { ["ERCOT_COMPLIANCE_DB"] = ledger.Database.Place.Server! } };

        var ran = await user.TryAsync("backup", user.Folder.Write("nightly.gz", "the last good one"), "--replace");

        Assert.Equal((1, "the last good one"), (ran.ExitCode, File.ReadAllText(user.Folder["nightly.gz"])));
        Assert.Contains("resource/UNIT_7", ran.Error);
        Assert.Equal(["nightly.gz", "nightly.gz.damaged"], Directory.GetFiles(user.Folder.Path).Select(Path.GetFileName).Order());
    }

    private static async Task<byte[]> BackUpAsync(TestLedger ledger)
    {
        using var file = new MemoryStream();
        await Backup.WriteAsync(ledger.Database, [], null, file, _ => { }, Cancellation);
        return file.ToArray();
    }

    private static async Task<Restored> RestoreAsync(TestLedger ledger, byte[] file)
    {
        using var backup = await BackupReader.OpenAsync(new MemoryStream(file), "ledger.gz", Cancellation);
        return await Restore.RunAsync(ledger.Database, [], new([backup]), _ => { }, Cancellation);
    }

    private static Task<List<FeedItem>> FeedAsync(TestLedger ledger, long after) =>
        ledger.AskAsync(async view => await view.FeedAsync(after, 100, null, Cancellation));

    private static byte[] Pack(IEnumerable<string> lines)
    {
        using var file = new MemoryStream();
        using (var packed = new GZipStream(file, CompressionLevel.Fastest))
        {
            packed.Write(Encoding.UTF8.GetBytes(string.Concat(lines.Select(line => line + "\n"))));
        }

        return file.ToArray();
    }
}
