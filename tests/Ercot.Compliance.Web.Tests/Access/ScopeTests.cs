using System.Text.Json;

namespace Ercot.Compliance.Web.Tests.Access;

public sealed class ScopeTests(Market market) : IClassFixture<Market>
{
    [Fact]
    public async Task Lists_and_counts_hold_only_the_resources_of_the_day_asked()
    {
        var today = await market.Qse.GetAsync("/api/v1/status?service=rrs");
        Assert.Equal(["JOINED_UNIT", "OWN_UNIT"], today.Column("resource"));
        Assert.Equal("2", today.Headers["X-Total-Count"]);
        Assert.Equal(["LEFT_UNIT", "OWN_UNIT"], (await market.Qse.GetAsync("/api/v1/status?service=rrs&as_of=2024-03-14")).Column("resource"));
        Assert.Empty((await market.Qse.GetAsync("/api/v1/status?resource=LEFT_UNIT")).Column("resource"));
        Assert.Contains("2 Resources in 1 QSE", (await market.Qse.GetAsync("/")).Ok);
        Assert.Contains("No Resource fits", (await market.Qse.GetAsync("/?q=RIV")).Ok);
    }

    [Theory]
    [InlineData("/api/v1/status?resource={0}_UNIT")]
    [InlineData("/api/v1/resources/{0}_UNIT/explanation")]
    [InlineData("/api/v1/history?qse=Q{0}")]
    [InlineData("/api/v1/reports/2024-03?revision=1&qse=Q{0}")]
    [InlineData("/resources/{0}_UNIT")]
    public async Task What_is_another_qses_is_refused_like_what_does_not_exist(string address)
    {
        var real = await market.Qse.GetAsync(address.Replace("{0}", "RIVAL"));
        var unknown = await market.Qse.GetAsync(address.Replace("{0}", "RIVAX"));
        Assert.Equal((404, 404), (real.Status, unknown.Status));
        Assert.Equal(real.Text, unknown.Text.Replace("RIVAX", "RIVAL"));
    }

    [Fact]
    public async Task The_former_qse_sees_its_period_to_the_minute_and_no_later_state()
    {
        var hours = (await market.Qse.GetAsync("/api/v1/resources/LEFT_UNIT/hours")).Column("start");
        Assert.Equal(["2024-02-10T09:00:00-06:00", "2024-03-15T08:00:00-05:00"], hours);
        Assert.Equal("qualified", RrsState((await market.Qse.GetAsync("/api/v1/resources/LEFT_UNIT/explanation")).Json));
        Assert.Equal("disqualified", RrsState((await market.Officer.GetAsync("/api/v1/resources/LEFT_UNIT/explanation")).Json));

        var page = (await market.Qse.GetAsync("/resources/LEFT_UNIT")).Ok;
        Assert.Contains("It left QALPHA at 2024-03-15 12:00", page);
        Assert.Contains("31.5 MW", page);
        Assert.DoesNotContain("disqualified", page);
        Assert.DoesNotContain("April 2024", page);
        Assert.Contains("1 of 1 hour was acceptable", (await market.Qse.GetAsync("/resources/LEFT_UNIT/months/2024-03")).Ok);

        static string? RrsState(JsonElement explanation) => explanation.GetProperty("services").EnumerateArray()
            .Single(service => service.GetProperty("service").GetString() == "rrs").GetProperty("state").GetString();
    }

    [Fact]
    public async Task A_qse_cannot_act_on_what_is_not_its_own()
    {
        var theirs = (await market.Officer.GetAsync("/api/v1/incidents?resource=LEFT_UNIT&qse=QRIVAL")).Column("id")[0];
        var own = (await market.Qse.GetAsync("/api/v1/incidents?resource=OWN_UNIT")).Column("id")[0];
        Assert.Equal(404, (await market.Qse.PostAsync($"/api/v1/incidents/{theirs}/acknowledge")).Status);
        Assert.Equal(404, (await market.Qse.SubmitAsync($"/resources/LEFT_UNIT/entries/{theirs}", ("state", "acknowledged"))).Status);
        Assert.Equal(403, (await market.Qse.SubmitAsync($"/resources/OWN_UNIT/entries/{own}", ("state", "closed"))).Status);
        Assert.Equal(404, (await market.Qse.PostAsync("/api/v1/resources/RIVAL_UNIT/requests", new { service = "rrs" })).Status);
        Assert.Equal(422, (await market.Qse.PostAsync("/api/v1/resources/LEFT_UNIT/requests", new { service = "rrs" })).Status);
        Assert.Equal(422, (await market.Qse.SubmitAsync("/resources/LEFT_UNIT/exemption?as_of=2024-03-01", ("service", "rrs"))).Status);
        Assert.Equal(403, (await market.Qse.GetAsync("/api/v1/resources/OWN_UNIT/explanation?format=zip")).Status);
        Assert.Equal(403, (await market.Qse.GetAsync("/api/v1/checkpoint")).Status);
    }

    [Fact]
    public async Task A_qse_with_no_resource_gets_empty_lists_and_no_hint()
    {
        var newcomer = await market.Site.AsAsync(Role.Qse, "QRIVAM");
        Assert.Empty((await newcomer.GetAsync("/api/v1/status")).Column("resource"));
        Assert.Empty((await newcomer.GetAsync("/api/v1/history")).Column("resource"));
        Assert.Contains("No Resource is on record for QRIVAM", (await newcomer.GetAsync("/")).Ok);
        Assert.DoesNotContain(Market.Rival, (await newcomer.GetAsync("/api/v1/reports/2024-03")).Text);
        Assert.Contains(Market.Rival, (await market.Officer.GetAsync("/api/v1/reports/2024-03?qse=QRIVAM")).Text);
    }

    [Fact]
    public async Task A_change_of_qse_that_is_recorded_late_closes_the_feed_and_the_past_too()
    {
        await using var site = await Site.InMemoryAsync();
        var qse = await site.AsAsync(Role.Qse);
        var first = await site.ImportAsync(
            Given.Resources("UNIT,QALPHA,generation,2023-01-01"),
            Events("UNIT,2023-02-01,test-passed,rrs"), RrsDeployment("UNIT", "2024-05-06T14:00", 777.25m));
        var known = $"/api/v1/history?known_at={Uri.EscapeDataString(first.RecordedAt!.Value.Iso())}";
        Assert.Contains("777.25", (await qse.GetAsync("/api/v1/feed")).Ok);
        Assert.Contains("777.25", (await qse.GetAsync(known)).Ok);

        await site.ImportAsync(Csv("resource,at,event,qse,capability_demonstrated", "UNIT,2024-03-01,qse-changed,QRIVAL,Y"));
        Assert.DoesNotContain("777.25", (await qse.GetAsync("/api/v1/feed")).Ok);
        Assert.Equal(403, (await qse.GetAsync(known)).Status);
        Assert.Equal(["qualified"], (await qse.GetAsync(known + "&as_of=2024-02-29")).Column("kind"));
    }
}
