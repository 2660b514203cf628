using Ercot.Compliance.Web.Api;
using Microsoft.AspNetCore.Http;

namespace Ercot.Compliance.Web.Tests.Access;

/// <summary>Every route with every role. A new route is tried without a line here; only opening one wider takes a line.</summary>
public sealed class RouteTests(Market market) : IClassFixture<Market>
{
    private static readonly string[] Open = ["/health/", "/health/live", "/sign-in", "/openapi/{documentName}.json"];

    private static readonly string[] PostedByAuditors =
    [
        "/account", "/api/v1/verify", "/api/v1/rulebook/compare", "/api/v1/scores", "/api/v1/frequency", "/api/v1/audit",
        "/api/v1/settlements/emergency", "/api/v1/settlements/ruc", "/api/v1/rulebook/drafts",
    ];

    private static readonly string[] PostedByQses =
    [
        "/account", "/resources/{resource}/exemption", "/resources/{resource}/entries/{id}",
        "/api/v1/resources/{resource}/requests", "/api/v1/incidents/{id}/acknowledge", "/api/v1/incidents/{id}/dispute",
    ];

    private List<Route> Closed => Route.AllOf(market.Site).FindAll(route => !Open.Contains(route.Pattern));

    [Fact]
    public async Task A_stranger_reaches_only_the_open_routes()
    {
        var stranger = market.Site.Stranger();
        Assert.Contains(Closed, route => route.Pattern == "/api/v1/status");
        foreach (var route in Closed)
        {
            var reply = await stranger.SendAsync(route.Method, route.Address());
            Assert.True(
                route.IsApi ? reply.Status == 401 : reply.Status == 302 && $"{reply.Headers.Location}".Contains("/sign-in"),
                $"{route}: {reply.Status}");
        }

        foreach (var address in (string[])["/health", "/sign-in", "/openapi/v1.json", "/static/frame.css"])
        {
            Assert.DoesNotContain("_UNIT", (await stranger.GetAsync(address)).Ok);
        }

        Assert.Equal(401, (await stranger.GetAsync("/api/v1/no-such-route")).Status);
    }

    [Theory]
    [InlineData("officer")]
    [InlineData("auditor")]
    [InlineData("qse")]
    public async Task Each_role_is_let_in_exactly_where_it_should_be(string name)
    {
        var role = Names.Find<Role>(name)!.Value;
        var caller = await market.Site.AsAsync(role);
        foreach (var route in Closed)
        {
            var allowed = role == Role.Officer || (route.Method == "GET"
                ? route.Endpoint.Metadata.GetMetadata<ReadByAttribute>()?.Roles.Contains(role) ?? true
                : (role == Role.Auditor ? PostedByAuditors : PostedByQses).Contains(route.Pattern));
            var reply = route is { Method: "POST", IsApi: false }
                ? await caller.SubmitAsync(route.Address())
                : await caller.SendAsync(route.Method, route.Address());
            Assert.True(allowed ? reply.Status is not (401 or 403 or >= 500) : reply.Status == 403, $"{route}: {reply.Status} {reply.Text}");
        }
    }

    [Fact]
    public void An_auditor_may_read_all_but_the_forms_for_writing() => Assert.Equal(
        ["/record/{table?}", "/resources/{resource}/correct", "/resources/{resource}/withdraw", "/upload", "/upload/{id}"],
        Closed.Where(route => route.Method == "GET" && route.Endpoint.Metadata.GetMetadata<ReadByAttribute>()?.Roles.Contains(Role.Auditor) == false)
            .Select(route => route.Pattern).Order(StringComparer.Ordinal));

    [Fact]
    public async Task A_cookie_does_not_open_the_api_and_a_token_opens_no_page()
    {
        var (browser, program) = (await market.Site.AsAsync(Role.Officer), market.Site.Stranger());
        (program.Token, browser.Token) = (browser.Token, null);
        Assert.Equal((200, 401), ((await browser.GetAsync("/")).Status, (await browser.GetAsync("/API/v1/status")).Status));
        Assert.Equal((302, 200), ((await program.GetAsync("/")).Status, (await program.GetAsync("/api/v1/status")).Status));
    }

    [Fact]
    public async Task No_form_is_taken_without_its_antiforgery_token()
    {
        foreach (var route in Route.AllOf(market.Site).Where(route => route is { Method: "POST", IsApi: false }))
        {
            var reply = await market.Officer.PostAsync(route.Address(), new FormUrlEncodedContent([]));
            Assert.True(reply.Status == 400 && reply.Text.Contains("was not sent from this site"), $"{route}: {reply.Status}");
        }
    }

    [Fact]
    public async Task No_answer_shows_a_qse_anything_of_another()
    {
        var entries = (await market.Officer.GetAsync("/api/v1/history")).Json.EnumerateArray()
            .ToLookup(entry => entry.GetProperty("resource").GetString()!, entry => entry.GetProperty("id").GetString()!);
        HashSet<string> seenByOfficer = [];
        foreach (var address in Closed.Where(route => route.Method == "GET").SelectMany(route => Variants(route, entries)).Distinct())
        {
            var reply = await market.Qse.GetAsync(address);
            Assert.True(reply.Status < 500, $"{address}: {reply.Status}");
            Assert.True(reply.Status is 403 or 404 || !address.Contains("/RIVAL_UNIT"), $"{address}: {reply.Status}");

            // A page or a refusal may repeat the name that it was asked for.
            var text = address.Contains("RIVAL_UNIT") ? reply.Text.Replace("registered as RIVAL_UNIT", "") : reply.Text;
            Assert.All(Market.Secrets, secret =>
                Assert.False(text.Contains(secret, StringComparison.OrdinalIgnoreCase), $"{address} shows {secret}"));
            if (seenByOfficer.Count < Market.Secrets.Length && await market.Officer.GetAsync(address) is { Status: 200 } whole)
            {
                seenByOfficer.UnionWith(Market.Secrets.Where(whole.Text.Contains));
            }
        }

        Assert.Equal(Market.Secrets.Order(), seenByOfficer.Order());
    }

    private static IEnumerable<string> Variants(Route route, ILookup<string, string> entries)
    {
        var operation = route.Endpoint.Metadata.GetMetadata<OperationAttribute>();
        string[] queries =
        [
            "", "as_of=2024-03-15", "rulebook=nodal-2026", "kind=all", "revision=1",
            "days=9999", "hour=hour/2024-03-15/17", "hour=hour/2024-03-15/08",
            "format=csv", "format=html", "handler=export&kind=all", "handler=file&format=html", "handler=explanation&format=html",
        ];
        return
            from unit in Market.Units
            from id in route.Pattern.Contains("{id}") ? entries[unit] : [""]
            from ending in (string[])["", "17", "08"]
            let path = route.Address(("resource", unit), ("id", id), ("ending", ending))
            from query in id == "" && ending == "" ? queries.Append($"resource={unit}") : [""]
            let name = query.Split('=')[0]
            where query == "" || (operation?.Parameters.Contains(name) ?? name is not ("hour" or "format" or "revision" or "days"))
            where name != "format" || operation!.AllFormats.Contains(query.Split('=')[1])
            where name != "resource" || !route.Pattern.Contains("{resource}")
            where name != "resource" || unit != "RIVAL_UNIT" || route.IsApi
            select path + new QueryString(query == "" ? null : "?" + query);
    }
}
