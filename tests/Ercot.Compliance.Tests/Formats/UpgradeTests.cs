using System.Security.Cryptography;
using System.Text.Json;
using Ercot.Compliance.Ledger.Hosting;
using Ercot.Compliance.Ledger.Queries;
using Ercot.Compliance.Ledger.Reporting;
using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Web.Access;
using Npgsql;

namespace Ercot.Compliance.Tests.Formats;

/// <summary>Ledgers that the first release really wrote, opened by this one.</summary>
public sealed class UpgradeTests
{
    private const string Upgraded = "Upgraded the ledger from format 1 to 2";

    private const string Everything = """
        select concat_ws(' ', (select value from ercot.setting where name = 'format'), (select count(*) from ercot.mt_events),
            (select md5(string_agg(xmin::text, ' ' order by id)) from ercot.resource))
        """;

    [Theory]
    [InlineData("nodal", false)]
    [InlineData("nodal", true)]
    [InlineData("nodal-2026", false)]
    [InlineData("nodal-2026", true)]
    public async Task It_opens_whole_in_place_or_from_its_backup(string rulebook, bool fromBackup)
    {
        var written = new WrittenLedger(rulebook);
        using var original = await UserOfAsync(written);
        var cursors = await RowsAsync<long>(original, "select seq_id from ercot.mt_events where type = 'entries_announced' order by 1");
        using var other = await CliUser.OnServerAsync();
        var user = fromBackup ? other : original;

        var first = await (fromBackup ? user.RunAsync("restore", written["backup.jsonl.gz"]) : user.RunAsync("status"));
        var mended = rulebook == "nodal-2026";
        if (mended)
        {
            await AssertMendedAsync(user, first.Error);
        }
        else
        {
            Assert.Equal($"{Upgraded}, as commit 21.\nNo entry changes.\n", first.Error);
        }

        Assert.Equal("", (await user.RunAsync("verify", "--checkpoint", written["checkpoint.json"])).Error);

        var commits = (int)(await RowsAsync<long>(user, $"""
            select count(distinct data -> 'stamp' ->> 'commit') from ercot.mt_events where (data -> 'stamp' ->> 'commit')::int > {(mended ? 15 : 20)}
            """))[0];
        var answers = JsonElement.Parse(await File.ReadAllTextAsync(written["answers.json"], Cancellation)).EnumerateObject().ToList();
        foreach (var answer in answers)
        {
            var said = await user.RunAsync([.. answer.Name.Split(' '), "--format", "json"]);
            var now = MendedAnswers.AsBeforeUpgrade(said.Json, answer.Value, commits);
            KeptJson.Match(mended ? MendedAnswers.LeftOutOf(answer.Value) : answer.Value, mended ? MendedAnswers.LeftOutOf(now) : now, answer.Name);
        }

        await using var database = await Ledgers.OpenAsync(new(user.Data, user.Variables["ERCOT_COMPLIANCE_DB"]), Cancellation);
        await using var view = await LedgerView.OpenAsync(database, null, null, Cancellation);
        var month = Month(answers[^1].Name.Split(' ')[1]);
        foreach (var issued in File.ReadLines(written["issued.txt"]).Select(line => line.Split(' ')))
        {
            var file = await view.IssuedFileAsync(month, 1, null, Names.Find<Reports.Format>(issued[0])!.Value, Cancellation);
            Assert.Equal(issued[1], Convert.ToHexStringLower(SHA256.HashData(file)));
        }

        Assert.Equal(cursors[1..], (await view.FeedAsync(cursors[0], cursors.Count - 1, null, Cancellation)).Select(item => item.Cursor));
        var token = (await File.ReadAllTextAsync(written["token.txt"], Cancellation)).Trim();
        Assert.Equal("desk", (await new Tokens(database.Source).BearerAsync(token, Cancellation))?.Name);
    }

    [Fact]
    public async Task Commands_that_start_together_upgrade_it_once()
    {
        using var user = await UserOfAsync(new("nodal-2026"));
        await using var obstacle = await BlockAsync(user);
        var commands = Task.WhenAll(user.RunAsync("status"), user.RunAsync("history"));
        await UntilAsync(
            async () => await RowsAsync<long>(user, """
                select count(distinct left(query, 13)) from pg_stat_activity
                where datname = current_database() and (wait_event_type = 'Lock' or query like 'select pg_try_advisory%')
                """) is [2],
            "one upgrades and the other waits");
        await obstacle.CloseAsync();

        Assert.Single(await commands, ran => ran.Error.StartsWith(Upgraded, StringComparison.Ordinal));
        await user.RunAsync("verify");
    }

    [Fact]
    public async Task Killed_at_its_last_step_it_leaves_the_ledger_as_it_was()
    {
        using var user = await UserOfAsync(new("nodal-2026"));
        var before = await RowsAsync<string>(user, Everything);
        await using (await BlockAsync(user))
        {
            using var command = user.Start("status");
            await UntilAsync(
                async () => await RowsAsync<int>(
                    user, "select 1 from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'") is [_],
                "the upgrade is about to set the format");
            command.Kill();
            await command.WaitForExitAsync(Cancellation);
        }

        Assert.Equal(before, await RowsAsync<string>(user, Everything));
        Assert.StartsWith(Upgraded, (await user.RunAsync("verify")).Error);
    }

    [Fact]
    public async Task Damaged_events_are_not_upgraded()
    {
        using var user = await UserOfAsync(new("nodal"));
        await RowsAsync<int>(user, """
            alter table ercot.mt_events disable trigger append_only;
            update ercot.mt_events set data = replace(data::text, '117.8', '125')::jsonb where stream_id = 'resource/MESA_CT1';
            alter table ercot.mt_events enable trigger append_only
            """);
        var before = await RowsAsync<string>(user, Everything);

        var refused = await user.TryAsync("status");
        Assert.Equal((1, ""), (refused.ExitCode, refused.Output));
        Assert.StartsWith("The events of resource/MESA_CT1 are damaged", refused.Error);
        Assert.Equal(before, await RowsAsync<string>(user, Everything));
    }

    private static async Task AssertMendedAsync(CliUser user, string said)
    {
        Assert.StartsWith($"{Upgraded}, as commit 16.", said);
        Assert.Equal(MendedAnswers.Changes, said.Split('\n').Where(line => line is [' ', ' ', ..]).Select(line => line.Trim()));

        var loads = (await AskAsync("status")).EnumerateArray().Where(row => $"{row.GetProperty("service")}" == "rrs" && Of(row, "LAKE"));
        Assert.Equal(["qualified 1", "qualified 0"], loads.Select(row => $"{row.GetProperty("state")} {Strikes(row)}"));

        // 240 MW for 50 seconds and then 200 is 6.667 MW over; 200 MW for 50 seconds and then 230 is 25 MW over.
        Assert.Equal([("pass", 6.667m), ("fail", 25)], Months(await AskAsync("performance")));
        Assert.Equal([("fail", 33.333m), ("pass", 5)], Months(await AskAsync("performance", "--known-at", "2026-12-23T23:34:39.848877-06:00")));

        var report = await AskAsync("report", "2026-01");
        Assert.Equal([(1, 1, 0), (0, 2, 0)], report.GetProperty("qses").EnumerateArray().Select(Sums));
        Assert.NotEmpty(report.GetProperty("since_issue").GetProperty("differences").EnumerateArray());
        Assert.Equal([1L], await RowsAsync<long>(user, "select count(*) from ercot.mt_events where type = 'report_outdated'"));

        var retractions = (await AskAsync("notices")).EnumerateArray().Where(row => row.GetProperty("retraction").GetBoolean());
        Assert.Equal(
            MendedAnswers.Changes.Where(change => change.Contains(" withdrawn")).Select(change => $"Retracted: {change.Replace(" withdrawn", "")}"),
            retractions.Select(row => $"{row.GetProperty("subject")}").Distinct().Order());

        // Evenly spaced samples measure as before, and add no event.
        Assert.Equal(
            ["resource/LAKE_LD2 fact_recorded", "resource/RIDGE_CT1 intervals_measured", "resource/RIDGE_CT2 intervals_measured"],
            await RowsAsync<string>(user, """
                select stream_id || ' ' || type from ercot.mt_events
                where stream_id ~ '^resource/(LAKE|RIDGE)' and data -> 'stamp' ->> 'commit' = '16' order by 1
                """));

        async Task<JsonElement> AskAsync(params string[] words) => (await user.RunAsync([.. words, "--format", "json"])).Json;

        static bool Of(JsonElement row, string name) => $"{row.GetProperty("resource")}".StartsWith(name, StringComparison.Ordinal);

        static int Strikes(JsonElement row) => row.GetProperty("strikes")[0].GetProperty("count").GetInt32();

        static IEnumerable<(string, decimal)> Months(JsonElement rows) =>
            rows.EnumerateArray().Select(row => ($"{row.GetProperty("result")}", row.GetProperty("mean_error_mw").GetDecimal()));

        static (int, int, int) Sums(JsonElement qse) =>
            (qse.GetProperty("rrs_failed").GetInt32(), qse.GetProperty("incidents").GetInt32(), qse.GetProperty("disqualifications").GetInt32());
    }

    private static async Task<CliUser> UserOfAsync(WrittenLedger written)
    {
        var user = await CliUser.OnServerAsync();
        await written.LoadAsync(user.Variables["ERCOT_COMPLIANCE_DB"], Cancellation);
        return user;
    }

    /// <summary>Until it is closed, an upgrade does all its work and then cannot set the format.</summary>
    private static async Task<NpgsqlConnection> BlockAsync(CliUser user)
    {
        var obstacle = new NpgsqlConnection(user.Variables["ERCOT_COMPLIANCE_DB"] + ";Pooling=false");
        await obstacle.OpenAsync(Cancellation);
        await obstacle.ExecuteAsync("begin; select from ercot.setting where name = 'format' for update", [], Cancellation);
        return obstacle;
    }

    private static async Task<List<T>> RowsAsync<T>(CliUser user, string sql)
    {
        await using var source = NpgsqlDataSource.Create(user.Variables["ERCOT_COMPLIANCE_DB"]);
        return await source.RowsAsync(sql, [], row => row.GetFieldValue<T>(0), Cancellation);
    }
}
