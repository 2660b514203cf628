using Ercot.Compliance.Demo;
using Ercot.Compliance.Import.Catalog;
using Ercot.Compliance.Ledger.Storage;

namespace Ercot.Compliance.Web.Tests.Pages;

public sealed class FormTests(Market market) : IClassFixture<Market>
{
    private Caller Officer => market.Officer;

    [Fact]
    public void Every_fact_of_the_demo_fleet_comes_back_from_its_correction_form_unchanged()
    {
        var batch = Batch(DemoFleet.Generate(DemoFleet.DefaultSeed, Day("2024-05-10")).Select(file => file.Csv));
        var facts = batch.Resources.SelectMany(part => part.Facts, (part, fact) => (part.Name, Fact: fact.Value)).ToList();
        var rows = facts.Select(pair => (pair.Fact, Row: KnownTables.RowOf(pair.Name, pair.Fact))).ToList();
        Assert.All(rows.Where(pair => pair.Fact is not Domain.CapacityTests.TestOutput), pair => Assert.NotNull(pair.Row));
        Assert.All(rows.Where(pair => pair.Row is not null), pair =>
        {
            var again = FactFiles.ReadRow(pair.Row!.Table, pair.Row.Cells, "form");
            again.Faults.ThrowIfAny();
            Assert.True(pair.Fact.SameValuesAs(again.Resources.Single().Facts.Single().Value), pair.Fact.Describe());
        });
    }

    [Fact]
    public async Task A_form_keeps_what_was_typed_and_records_only_when_told()
    {
        (string, string)[] row = [("resource", "<NEW>"), ("qse", "QALPHA"), ("kind", "generation")];
        var refused = await Officer.SubmitAsync("/record/resources", [.. row, ("registered_on", "soon"), ("record", "yes")]);
        Assert.Equal(422, refused.Status);
        Assert.Matches("value=\"soon\"[^>]*aria-invalid=\"true\"", refused.Text);
        Assert.DoesNotContain("<NEW>", refused.Text);

        row = [("resource", "NEW"), .. row[1..], ("registered_on", "2024-01-01")];
        Assert.Contains("Preview: nothing is recorded yet", (await Officer.SubmitAsync("/record/resources", row)).Ok);
        Assert.Equal(404, (await Officer.GetAsync("/resources/NEW")).Status);
        Assert.Contains("Recorded as commit", (await Officer.SubmitAsync("/record/resources", [.. row, ("record", "yes")])).Ok);
        Assert.Contains($"by {Officer.Name}", (await Officer.GetAsync("/resources/NEW/facts")).Ok);
    }

    [Fact]
    public async Task A_refused_upload_keeps_the_choices_that_say_how_to_read_it()
    {
        var refused = await Officer.SubmitAsync("/upload", ("timezone", "Mars"), ("dates", "day-first"), ("decimal", "comma"));
        Assert.Equal(422, refused.Status);
        Assert.Equal(["day-first", "comma"], refused.Text.Split("<option selected=\"selected\">")[1..].Select(rest => rest.Split('<')[0]));
    }

    [Fact]
    public async Task An_hour_is_corrected_and_withdrawn_each_only_with_a_reason()
    {
        const string key = "?key=hour/2024-04-10/10";
        (string, string)[] score = [("difference_mw", "9.5"), ("hour_ending", "11"), ("record", "yes")];
        Assert.Equal(422, (await Officer.SubmitAsync($"/resources/OWN_UNIT/correct{key}", score)).Status);
        _ = (await Officer.SubmitAsync($"/resources/OWN_UNIT/correct{key}", [.. score, ("correction", "Wrong meter")])).Ok;
        Assert.Contains("Replaces: <s>2024-04-10 hour ending 10: 1.5 MW", (await Officer.GetAsync("/resources/OWN_UNIT/days/2024-04-10")).Ok);

        Assert.Equal(422, (await Officer.SubmitAsync($"/resources/OWN_UNIT/withdraw{key}")).Status);
        _ = (await Officer.SubmitAsync($"/resources/OWN_UNIT/withdraw{key}", ("reason", "Frozen telemetry"))).Ok;
        Assert.Contains("Nothing is scored here", (await Officer.GetAsync("/resources/OWN_UNIT/days/2024-04-10")).Ok);
        Assert.Contains("Reason: Frozen telemetry", (await Officer.GetAsync("/resources/OWN_UNIT/facts")).Ok);
    }

    [Fact]
    public async Task An_upload_shows_its_progress_while_it_waits_and_is_its_senders_alone()
    {
        await using var writer = await market.Site.Database.Source.OpenConnectionAsync(Cancellation);
        await writer.ExecuteAsync("select pg_advisory_lock($1)", [Locks.Writing], Cancellation);
        var address = await Officer.UploadAsync(Given.Resources("SLOW,QALPHA,generation,2024-01-01"));
        await Officer.UntilShownAsync(address, "Checking 1 row");
        Assert.Equal(404, (await (await market.Site.AsAsync(Role.Officer)).GetAsync(address)).Status);

        await writer.ExecuteAsync("select pg_advisory_unlock($1)", [Locks.Writing], Cancellation);
        await Officer.UntilShownAsync(address, "Preview: nothing");
        await Officer.SubmitAsync(address);
        Assert.Equal((404, 404), ((await Officer.GetAsync(address)).Status, (await Officer.GetAsync("/resources/SLOW")).Status));
    }

    [Fact]
    public async Task Advice_names_the_pages_field_or_the_apis_parameter_and_leaves_the_users_text_alone()
    {
        var (refused, warned) = (Hours("OWN_UNIT,2024-04-12,1,see --dates.", "OWN_UNIT,2024-02-10,10,4"), Hours("OWN_UNIT,04/02/2024,1,0"));
        var conflict = Hours("OWN_UNIT,2024-02-10,10,4");
        var problem = (await Officer.PostAsync("/api/v1/imports?dry_run=true", new StringContent(refused))).Text;
        Assert.Contains("\"value\": \"see --dates.\"", problem);
        Assert.Equal(2, problem.Split("send it with correct=true and reason=TEXT.").Length - 1);
        Assert.Contains("pass dates=day-first.", (await Officer.PostAsync("/api/v1/imports?dry_run=true", new StringContent(warned))).Ok);
        Assert.Contains("\"file\": \"map\"", (await Officer.PostAsync("/api/v1/imports?map=a=b", new StringContent(conflict))).Text);

        await Officer.UntilShownAsync(await Officer.UploadAsync(conflict), "fill in “Reason, if this is a correction”");
        await Officer.UntilShownAsync(await Officer.UploadAsync(warned), "choose day-first as the “Order of day and month”");
        Assert.Contains("“As known at” is", (await Officer.GetAsync("/?known_at=then")).Text);
    }

    [Fact]
    public async Task History_is_filtered_and_exported_alike()
    {
        const string filter = "/history?qse=QRIVAL&service=rrs&reason=rrs-deployment&from=2024-03-01&to=2024-03-15";
        Assert.Contains("1 entry,", (await Officer.GetAsync(filter)).Ok);
        var lines = (await Officer.GetAsync(filter + "&handler=export")).Ok.TrimEnd().Split('\n');
        Assert.StartsWith("LEFT_UNIT,QRIVAL,rrs,2024-03-15T15:00:00-05:00,disqualified", Assert.Single(lines[1..]));
    }

    [Fact]
    public async Task A_body_over_the_limit_is_refused_whether_or_not_it_gives_its_length()
    {
        await using var site = await Site.ListeningAsync(new() { MostUploadBytes = 2 << 20 });
        var (_, token) = await site.Get<Tokens>().CreateAsync(await site.AddUserAsync(Role.Officer), "test", null, Cancellation);
        using var client = new HttpClient(new HttpClientHandler { UseProxy = false });
        foreach (var (megabytes, chunked, status) in new[] { (3, false, 413), (3, true, 413), (2, false, 422) })
        {
            using var request =
                new HttpRequestMessage(HttpMethod.Post, $"{site.Url}/api/v1/imports") { Content = new StringContent(new('x', megabytes << 20)) };
            (request.Headers.Authorization, request.Headers.TransferEncodingChunked, request.Headers.ExpectContinue) =
                (new("Bearer", token), chunked, true);
            using var response = await client.SendAsync(request, Cancellation);
            Assert.Equal(status, (int)response.StatusCode);
        }
    }
}
