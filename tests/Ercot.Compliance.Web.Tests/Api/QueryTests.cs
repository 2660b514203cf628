using System.Text.Json;
using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Incidents;
using Ercot.Compliance.Ledger.Queries;
using Ercot.Compliance.Web.Fleet;
using Ercot.Compliance.Web.Hosting;

namespace Ercot.Compliance.Web.Tests.Api;

public sealed class QueryTests(Market market) : IClassFixture<Market>
{
    [Theory]
    [InlineData("status", "status")]
    [InlineData("status?qse=qalpha&service=rrs", "status --qse qalpha --service rrs")]
    [InlineData("history?kind=disqualified&from=2024-04-01", "history --kind disqualified --from 2024-04-01")]
    [InlineData("exemption?resource=own_unit", "exemption own_unit")]
    [InlineData("capacity/years?year=2023", "capacity year 2023")]
    [InlineData("resources/OWN_UNIT/facts", "facts OWN_UNIT")]
    public async Task The_json_is_the_command_lines(string address, string command)
    {
        using var user = new CliUser { Variables = { ["ERCOT_COMPLIANCE_DB"] = market.Site.ConnectionString } };
        var ran = await user.RunAsync([.. command.Split(' '), "--as-of", market.Site.Clock.Today().Iso(), "--format", "json"]);
        Assert.NotEqual(0, ran.Json.GetArrayLength());
        Assert.Equal(ran.Output, (await market.Officer.GetAsync($"/api/v1/{address}")).Ok);
    }

    [Fact]
    public async Task The_fleet_in_memory_answers_for_any_day_as_the_ledger_does()
    {
        var fleet = await market.Site.Get<FleetCache>().NowAsync(Cancellation);
        await using var view = await LedgerView.OpenAsync(market.Site.Database, null, null, Cancellation);
        foreach (var question in
            from day in (string[])["2022-01-01", "2024-03-14", "2024-03-15", "2024-05-05", "2024-05-10", "2030-01-01"]
            from qse in (string?[])[null, Market.Own]
            from service in (Service?[])[null, Service.Rrs]
            select new Question(Day(day)) { Qse = qse, Service = service })
        {
            var rows = fleet.Pick(question);
            Assert.Equal(Text(await view.StatusAsync(question, Cancellation)), Text(rows.SelectMany(row => row.Services)));
            Assert.Equal(
                (await view.IncidentsAsync(question, IncidentState.Open, Cancellation)).Select(incident => incident.Id).Order(),
                rows.SelectMany(row => row.OpenIncidents).Select(incident => incident.Id).Order());
        }

        static string Text(IEnumerable<ServiceStatus> rows) => JsonSerializer.Serialize(rows, Json.Output);
    }

    [Fact]
    public async Task A_rulebook_of_ones_own_is_a_what_if_as_its_file_is_on_the_command_line()
    {
        const string yaml = "name: lenient\nextends: nodal-two-strike\ntitle: A proposal\n";
        var id = (await market.Officer.PostAsync("/api/v1/rulebook/drafts", new { yaml })).Json.GetProperty("id").GetString();
        using var user = new CliUser { Variables = { ["ERCOT_COMPLIANCE_DB"] = market.Site.ConnectionString } };
        var ran = await user.RunAsync("status", "--rulebook", user.Folder.Write("own.yaml", yaml), "--as-of", "2024-05-10", "--format", "json");

        Assert.Equal(ran.Output, (await market.Officer.GetAsync($"/api/v1/status?rulebook={id}")).Ok);
        Assert.NotEqual(ran.Output, (await market.Officer.GetAsync("/api/v1/status")).Ok);
        Assert.Contains("if lenient were in force", (await market.Officer.GetAsync($"/?rulebook={id}")).Ok);
        Assert.Equal(422, (await market.Officer.PostAsync("/api/v1/rulebook/drafts", new { yaml = "extends: [" })).Status);
    }

    [Fact]
    public async Task Following_the_next_links_gives_every_row_once()
    {
        var all = (await market.Officer.GetAsync("/api/v1/history")).Column("id");
        List<string?> paged = [];
        for (var address = "/api/v1/history?limit=4"; address != "";)
        {
            var page = await market.Officer.GetAsync(address);
            Assert.InRange(page.Json.GetArrayLength(), 1, 4);
            Assert.Equal($"{all.Count}", page.Headers["X-Total-Count"]);
            paged.AddRange(page.Column("id"));
            address = $"{page.Headers.Link}".Split('>')[0].TrimStart('<');
        }

        Assert.Equal(all, paged);
    }

    [Theory]
    [InlineData("status?as_off=2024-01-01", 400, "nearest known name is as_of")]
    [InlineData("status?as_of=yesterday", 400, "a date such as")]
    [InlineData("status?limit=0", 400, "from 1 to")]
    [InlineData("status?format=pdf", 400, "json or csv")]
    [InlineData("status?resource=a%00b", 400, "NUL")]
    [InlineData("status?rulebook=nodal.yaml", 400, "Expected nodal")]
    [InlineData("status?rulebook=draft-0", 404, "No rulebook is kept")]
    [InlineData("status?service=ecrs", 422, "Try rulebook=nodal-2026.")]
    [InlineData("status?known_at=2200-01-01", 422, "has not passed yet")]
    [InlineData("status?resource=OWN_UNI", 404, "nearest known name is OWN_UNIT")]
    [InlineData("reports/2024-02?revision=1", 404, "has not been issued")]
    [InlineData("rebuild", 405, "does not take that method")]
    public async Task A_refusal_is_a_problem_document_that_says_what_to_change(string address, int status, string detail)
    {
        var reply = await market.Officer.GetAsync($"/api/v1/{address}");
        var problem = JsonElement.Parse(reply.Text);
        Assert.Equal((status, status, Problems.MediaType), (reply.Status, problem.GetProperty("status").GetInt32(), $"{reply.Headers.ContentType}"));
        Assert.Contains(detail, problem.GetProperty("detail").GetString());
    }

    [Theory]
    [InlineData("reports/2024-03?revision=1&format=pdf", "%PDF")]
    [InlineData("resources/OWN_UNIT/explanation?format=zip", "PK")]
    [InlineData("resources/OWN_UNIT/certificate?service=rrs&format=html", "<!DOCTYPE html>")]
    [InlineData("due?format=ics&days=9999", "BEGIN:VCALENDAR")]
    [InlineData("history?format=csv", "resource,qse,service,at,kind")]
    public async Task Other_formats_come_as_attachments(string address, string start)
    {
        var reply = await market.Officer.GetAsync($"/api/v1/{address}");
        Assert.StartsWith(start, reply.Ok);
        Assert.StartsWith("attachment; filename=", reply.Headers.ContentDisposition);
    }

    [Fact]
    public async Task The_openapi_document_has_every_route_and_every_field_and_no_loose_reference()
    {
        var reply = await market.Site.Stranger().GetAsync("/openapi/v1.json");
        var (paths, schemas) = (reply.Json.GetProperty("paths"), reply.Json.GetProperty("components").GetProperty("schemas"));
        Assert.Equal(
            Route.AllOf(market.Site).Where(route => route.IsApi).Select(route => $"{route}").Order(),
            paths.EnumerateObject()
                .SelectMany(path => path.Value.EnumerateObject(), (path, method) => $"{method.Name.ToUpperInvariant()} {path.Name}").Order());

        var status = schemas.GetProperty("ServiceStatus").GetProperty("properties");
        var answered = (await market.Officer.GetAsync("/api/v1/status")).Json[0].EnumerateObject().Select(field => field.Name).ToHashSet();
        var required = schemas.GetProperty("ServiceStatus").GetProperty("required").EnumerateArray().Select(field => field.GetString()!);
        Assert.Superset(answered, status.EnumerateObject().Select(field => field.Name).ToHashSet());
        Assert.Subset(answered, required.ToHashSet());
        Assert.Equal("date", status.GetProperty("valid_through").GetProperty("format").GetString());
        Assert.All(
            reply.Text.Split("\"$ref\": \"").Skip(1).Select(rest => rest.Split('"')[0]),
            target => Assert.True(schemas.TryGetProperty(target.Replace("#/components/schemas/", ""), out _), target));
        Assert.Contains("/api/v1/feed", (await market.Qse.GetAsync("/reference")).Ok);
    }

    [Fact]
    public async Task The_openapi_document_is_as_committed() =>
        KeptCopy.Match("openapi.json", (await market.Site.Stranger().GetAsync("/openapi/v1.json")).Ok);

    [Fact]
    public async Task An_auditor_can_verify_and_compare()
    {
        var auditor = await market.Site.AsAsync(Role.Auditor);
        var checkpoint = (await auditor.GetAsync("/api/v1/checkpoint")).Json;
        var verification = (await auditor.PostAsync("/api/v1/verify", checkpoint)).Json;
        Assert.True(verification.GetProperty("passed").GetBoolean());
        Assert.Equal(checkpoint.GetProperty("ledger_position").GetInt64(), verification.GetProperty("checkpoint_position").GetInt64());

        var comparison = (await auditor.PostAsync("/api/v1/rulebook/compare?resource=OWN_UNIT", new { name = "nodal-two-strike" })).Json;
        Assert.Equal("qualified", Assert.Single(comparison.GetProperty("differences").EnumerateArray()).GetProperty("state_b").GetString());
    }
}
