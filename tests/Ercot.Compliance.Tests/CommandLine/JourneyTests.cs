using System.IO.Compression;

namespace Ercot.Compliance.Tests.CommandLine;

/// <summary>Whole jobs, done with the built program.</summary>
public sealed class JourneyTests
{
    [Fact]
    public async Task An_officer_records_facts_traces_a_disqualification_and_withdraws_it()
    {
        using var user = await CliUser.OnServerAsync();
        await user.RunAsync("import", user.Folder.Write("r.csv", QualifiedUnit[0]), user.Folder.Write("e.csv", QualifiedUnit[1]));
        var recorded = await user.RunAsync(
            "record", "deployment", "--resource", "unit_7", "--service", "rrs", "--at", "2024-05-06T14:00", "--reversed-5", "--expected-mw-10", "-20",
            "--actual-mw-10", "-25.01", "--actor", "night desk", "--format", "json");

        var entry = (await user.RunAsync("history", "--kind", "disqualified", "--format", "json")).Json.EnumerateArray().Single();
        Assert.Equal(("2024-05-06T14:00:00-05:00", "QALPHA"), (entry.GetProperty("at").GetString(), entry.GetProperty("qse").GetString()));
        Assert.Contains("night desk", (await user.RunAsync("explain", "UNIT_7")).Output);
        await user.RunAsync("checkpoint", "--out", "checkpoint.json");

        Assert.Contains(
            "UNIT_7 RRS: disqualification of 2024-05-06 withdrawn",
            (await user.RunAsync("void", "UNIT_7", "deployment", "--reason", "@wrong unit")).Output);
        Assert.Equal("qualified", await StateAsync("--as-of", "2024-06-01"));
        Assert.Equal("disqualified", await StateAsync("--known-at", recorded.Json.GetProperty("recorded_at").ToString()));

        await user.RunAsync("explain", "UNIT_7", "--out", "evidence");
        using var pack = ZipFile.OpenRead(user.Folder["evidence"]);
        Assert.NotNull(pack.GetEntry("events.jsonl"));
        Assert.StartsWith("Passed", (await user.RunAsync("verify", "--checkpoint", "checkpoint.json")).Output);
        Assert.Equal(1, (await user.TryAsync("verify", "--checkpoint", "r.csv")).ExitCode);

        async Task<string?> StateAsync(params string[] flags) =>
            (await user.RunAsync(["status", "UNIT_7", "--service", "rrs", "--format", "json", .. flags])).Json[0].GetProperty("state").GetString();
    }

    [Fact]
    public async Task What_score_writes_is_a_table_that_import_takes_and_agrees_with()
    {
        using var user = await CliUser.OnServerAsync();
        user.Folder.Write("t.csv", Telemetry("UNIT_7,2024-11-03T01:10:00-05:00,10,4.8", "UNIT_7,2024-11-03T01:10:00-06:00,10,11"));
        await user.RunAsync("score", "t.csv", "--out", "hours.csv");
        Assert.Equal(
            Csv("resource,operating_day,hour_ending,repeated_hour,difference_mw", "UNIT_7,2024-11-03,2,N,-5.2", "UNIT_7,2024-11-03,2,Y,1"),
            File.ReadAllText(user.Folder["hours.csv"]));

        await user.RunAsync("import", "hours.csv", "t.csv", user.Folder.Write("r.csv", QualifiedUnit[0]));
        var row = (await user.RunAsync("report", "2024-11", "--format", "json")).Json.GetProperty("regulation")[0];
        Assert.Equal(
            (2, 1, "fail"),
            (row.GetProperty("hours").GetInt32(), row.GetProperty("acceptable_hours").GetInt32(), row.GetProperty("result").GetString()));
    }

    [Fact]
    public async Task The_demo_of_the_rules_in_force_tells_true_stories()
    {
        using var user = new CliUser();
        await user.RunAsync("demo", "--rulebook", "nodal-2026");

        var incidents = (await user.RunAsync("history", "--demo", "--format", "json")).Json.EnumerateArray()
            .Where(entry => entry.GetProperty("kind").GetString() is "incident" or "disqualified")
            .Select(entry => $"{entry.GetProperty("resource")} {entry.GetProperty("kind")}/{entry.GetProperty("reason")}");
        Assert.Equal(
            [
                "ANVIL_LD1 disqualified/load-response", "ANVIL_LD1 incident/load-response", "MESQUITE_BESS1 incident/energy-month",
                "RIOSECO_CC1 incident/emergency-alert", "SOTOL_CT1 incident/nonspin-month",
            ],
            incidents.Distinct().Order());
    }

    [Fact]
    public async Task The_demo_can_be_run_twice_and_every_command_that_it_suggests_works_at_100_columns()
    {
        using var user = new CliUser { Variables = { ["ERCOT_COMPLIANCE_DB"] = "not for the demo" } };
        await user.RunAsync("demo");
        var tour = (await user.RunAsync("demo")).Output;
        var suggested = tour.Split('\n')
            .Where(line => line.StartsWith("  ercot-compliance ", StringComparison.Ordinal) && !line.Contains("serve", StringComparison.Ordinal))
            .Select(line => line.Trim().Split(' ')[1..]).ToList();
        Assert.NotEmpty(suggested);

        string[] others = ["status", "exemption", "due", "incidents", "verify"];
        foreach (var arguments in suggested.Concat(others.Select(verb => new[] { verb, "--demo" })))
        {
            Assert.All((tour + (await user.RunAsync(arguments)).Output).Split('\n'), line => Assert.True(line.Length <= 100, line));
        }

        Assert.Matches(@"WILLOW_CC1 +\w+ +regulation +no +NNNNNN ", (await user.RunAsync("exemption", "--demo", "WILLOW_CC1")).Output);

        // What became of an issued report is said last, with a command for the same ledger.
        var lastMonth = suggested.Single(words => words[0] == "report")[2];
        Assert.Matches(
            @"^Wrote issued\.pdf\.\s+Issued revision 1 .*\s+Notices: \d+ delivered\. See: ercot-compliance notices --demo\s*$",
            (await user.RunAsync("report", "--demo", lastMonth, "--issue", "--out", "issued.pdf")).Error);

        var calendar = Ical.Net.Calendar.Load((await user.RunAsync("due", "--demo", "--format", "ics")).Output)!;
        var due = (await user.RunAsync("due", "--demo", "--format", "json")).Json.EnumerateArray().ToList();
        Assert.Equal(
            due.Select(row => $"{row.GetProperty("date")} {row.GetProperty("description")}").Order(),
            calendar.Events.Select(item => $"{item.Start!.Date:yyyy-MM-dd} {item.Summary}").Order());
    }
}
