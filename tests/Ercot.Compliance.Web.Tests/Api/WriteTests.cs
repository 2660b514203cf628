using System.Text.Json;
using Ercot.Compliance.Ledger.Commands;
using Ercot.Compliance.Ledger.Hosting;
using Ercot.Compliance.Ledger.Importing;

namespace Ercot.Compliance.Web.Tests.Api;

/// <summary>The tests share a ledger, so each has a Resource of its own.</summary>
public sealed class WriteTests(Market market) : IClassFixture<Market>
{
    private Caller Officer => market.Officer;

    [Fact]
    public async Task An_import_is_tried_then_recorded_in_the_name_of_the_tokens_user()
    {
        var files = () => new MultipartFormDataContent
        {
            { new StringContent(Given.Resources("A/1,QALPHA,generation,2024-01-01")), "a", "../units.csv" },
            { new StringContent(Events("A/1,2024-02-01,test-passed,rrs")), "b", "tests.csv" },
        };
        Assert.Equal(1, (await Officer.PostAsync("/api/v1/imports?dry_run=true", files())).Json.GetProperty("changes").GetArrayLength());
        Assert.Equal(404, (await Officer.GetAsync("/api/v1/status?resource=A/1")).Status);

        var recorded = (await Officer.PostAsync("/api/v1/imports", files(), "first")).Ok;
        Assert.Equal(recorded, (await Officer.PostAsync("/api/v1/imports", files(), "first")).Ok);
        Assert.Equal(JsonValueKind.Null, (await Officer.PostAsync("/api/v1/imports", files())).Json.GetProperty("commit").ValueKind);
        var source = (await Officer.GetAsync("/api/v1/resources/A%2F1/facts")).Json[0].GetProperty("current");
        Assert.Equal((Officer.Name, "units.csv"), (source.GetProperty("actor").GetString(), source.GetProperty("file").GetString()));
    }

    [Fact]
    public async Task Faults_come_with_their_place()
    {
        var reply = await Officer.PostAsync("/api/v1/imports?name=units.csv", new StringContent(Given.Resources("B,QALPHA,windmill,2024-01-01")));
        var fault = JsonElement.Parse(reply.Text).GetProperty("faults")[0];
        Assert.Equal(
            (422, "kind", 2), (reply.Status, fault.GetProperty("column").GetString(), fault.GetProperty("source").GetProperty("line").GetInt32()));
        Assert.Equal(400, (await Officer.PostAsync("/api/v1/resources/OWN_UNIT/void", new { key = "registration" })).Status);
        Assert.Equal(400, (await Officer.PostAsync("/api/v1/tables/events?correct=true", new { })).Status);
        Assert.Equal(422, (await Officer.PostAsync("/api/v1/tables/events", new { resource = "OWN_UNIT", actor = "someone else" })).Status);
    }

    [Fact]
    public async Task A_bidding_system_learns_of_a_disqualification_and_its_withdrawal_from_the_feed()
    {
        await QualifyAsync("C");
        var cursor = (await market.Qse.GetAsync("/api/v1/feed")).Json.GetProperty("cursor").GetInt64();
        var row = (decimal actual) => new Dictionary<string, object>
        {
            ["resource"] = "C",
            ["service"] = "rrs",
            ["at"] = "2024-05-06T14:00",
            ["expected_mw_5"] = 10,
            ["actual_mw_5"] = 10,
            ["expected_mw_10"] = 20,
            ["actual_mw_10"] = actual,
        };
        _ = (await Officer.PostAsync("/api/v1/tables/deployments", row(5))).Ok;
        Assert.Contains("C RRS: disqualification of 2024-05-06 added (rrs-deployment)", await NewsAsync());
        Assert.Equal(["disqualified"], await StateAsync("C"));
        Assert.Empty(await NewsAsync());

        Assert.Equal(422, (await Officer.PostAsync("/api/v1/tables/deployments", row(20))).Status);
        _ = (await Officer.PostAsync("/api/v1/tables/deployments?correct=true&reason=Meter", row(20))).Ok;
        Assert.Contains("C RRS: disqualification of 2024-05-06 withdrawn (rrs-deployment)", await NewsAsync());
        Assert.Equal(["qualified"], await StateAsync("C"));

        async Task<List<string?>> NewsAsync()
        {
            var feed = (await market.Qse.GetAsync($"/api/v1/feed?after={cursor}")).Json;
            cursor = feed.GetProperty("cursor").GetInt64();
            return [.. feed.GetProperty("items").EnumerateArray().SelectMany(item => item.GetProperty("changes").EnumerateArray())
                .Select(change => change.GetProperty("summary").GetString())];
        }
    }

    [Fact]
    public async Task Repeats_of_a_keyed_write_run_once_even_when_they_race()
    {
        await QualifyAsync("D");
        var body = new { key = "test-passed", reason = "Another unit's" };
        var replies = await Task.WhenAll(Enumerable.Range(0, 6).Select(_ => Officer.PostAsync("/api/v1/resources/D/void", body, "once")));
        Assert.Single(replies.Select(reply => reply.Ok).Distinct());
        Assert.Equal(5, replies.Count(reply => reply.Headers["Idempotent-Replayed"] == "true"));
        Assert.Equal(404, (await Officer.PostAsync("/api/v1/resources/D/void", body)).Status);
        Assert.Contains("another request", (await Officer.PostAsync("/api/v1/resources/D/void", body with { reason = "Other" }, "once")).Text);
    }

    [Fact]
    public async Task A_qse_disputes_its_incident_and_its_second_request_in_a_day_is_a_repeat()
    {
        await QualifyAsync("E", RrsDeployment("E", "2024-05-06T14:00", 10));
        var id = (await market.Qse.GetAsync("/api/v1/incidents?resource=E")).Column("id").Single();
        Assert.Equal(422, (await market.Qse.PostAsync($"/api/v1/incidents/{id}/dispute")).Status);
        var disputed = (await market.Qse.PostAsync($"/api/v1/incidents/{id}/dispute", new { note = "<b>Meter</b>" })).Json;
        Assert.Equal(market.Qse.Name, disputed.GetProperty("handling")[0].GetProperty("actor").GetString());
        Assert.Contains("&lt;b&gt;Meter", (await Officer.GetAsync($"/resources/E/entries/{id}")).Ok);
        Assert.Equal("closed", (await Officer.PostAsync($"/api/v1/incidents/{id}/close")).Json.GetProperty("state").GetString());

        Assert.Contains("test requirement", (await market.Qse.PostAsync("/api/v1/resources/E/requests", new { service = "rrs" })).Ok);
        market.Site.Clock.AdvanceMinutes(1);
        Assert.Empty(
            (await market.Qse.PostAsync("/api/v1/resources/E/requests", new { service = "rrs" })).Json.GetProperty("changes").EnumerateArray());
    }

    [Fact]
    public async Task Status_follows_another_process_a_new_rulebook_and_the_date()
    {
        await using var site = await Site.InMemoryAsync();
        var officer = await site.AsAsync(Role.Officer);
        await site.ImportAsync(Given.Resources("F,QALPHA,generation,2019-01-01"), Events("F,2019-05-12,test-passed,rrs"));
        Assert.Equal(["qualified"], await StateAsync("F", officer));

        using var other = await LedgerHost.StartAsync(site.Database, new() { Clock = site.Clock }, Cancellation);
        await other.Services.GetRequiredService<CommandBus>()
            .RunAsync(new ImportFacts(Batch(RrsDeployment("F", "2023-05-06T14:00", 10))), Cancellation);
        await other.StopAsync(Cancellation);
        Assert.Equal(["disqualified"], await StateAsync("F", officer));

        _ = (await officer.PostAsync("/api/v1/rulebook", new { name = "nodal-two-strike", reason = "Board decision" })).Ok;
        Assert.Equal(["qualified"], await StateAsync("F", officer));
        site.Clock.AdvanceDays(5);
        Assert.Equal(["expired"], await StateAsync("F", officer));
    }

    private Task<Recording> QualifyAsync(string unit, params string[] more) =>
        market.Site.ImportAsync([Given.Resources($"{unit},QALPHA,generation,2024-01-01"), Events($"{unit},2024-02-01,test-passed,rrs"), .. more]);

    private async Task<List<string?>> StateAsync(string unit, Caller? caller = null) =>
        (await (caller ?? market.Qse).GetAsync($"/api/v1/status?resource={unit}&service=rrs")).Column("state");
}
