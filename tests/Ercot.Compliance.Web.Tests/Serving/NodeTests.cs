using Ercot.Compliance.Ledger.Storage;

namespace Ercot.Compliance.Web.Tests.Serving;

/// <summary>Two nodes that started at once on a new ledger.</summary>
public sealed class TwoNodes : IAsyncLifetime
{
    internal Site A { get; private set; } = null!;

    internal Site B { get; private set; } = null!;

    internal string?[] FirstLinks { get; private set; } = [];

    public async ValueTask InitializeAsync()
    {
        var server = await TestServer.NewDatabaseAsync();
        var nodes = await Task.WhenAll(Site.InMemoryAsync(server: server), Site.InMemoryAsync(server: server));
        (A, B) = (nodes[0], nodes[1]);
        FirstLinks = await Task.WhenAll(nodes.Select(node => node.Get<SignInLinks>().WelcomeAsync("first", "", Cancellation)));
    }

    public async ValueTask DisposeAsync() => await Task.WhenAll(A.DisposeAsync().AsTask(), B.DisposeAsync().AsTask());
}

public sealed class NodeTests(TwoNodes nodes) : IClassFixture<TwoNodes>
{
    [Fact]
    public async Task A_link_a_form_and_a_session_of_one_node_hold_on_the_other()
    {
        Assert.Single(await nodes.A.Database.Source.RowsAsync("select from ercot_transient.protection_key", [], _ => 0, Cancellation));
        var browser = nodes.A.Stranger();
        var (name, token) = await browser.FormTokenAsync();
        Assert.Equal(302, (await browser.At(nodes.B).PostAsync(nodes.FirstLinks[0]!, new FormUrlEncodedContent([new(name, token)]))).Status);
        Assert.Equal(200, (await browser.GetAsync("/")).Status);
        foreach (var link in nodes.FirstLinks)
        {
            Assert.Contains("has been used", (await nodes.A.Stranger().SubmitAsync(link!)).Text);
        }

        await browser.At(nodes.B).SubmitAsync("/account?handler=SignOut");
        Assert.Equal(302, (await browser.GetAsync("/")).Status);
    }

    [Fact]
    public async Task Guesses_at_a_password_are_counted_over_all_nodes_until_their_time_is_up()
    {
        Site[] both = [nodes.A, nodes.B];
        for (var attempt = 0; attempt < SignInLimit.PerName + 2; attempt++)
        {
            Assert.Equal(attempt < SignInLimit.PerName ? 422 : 429, await GuessAsync(both[attempt % 2]));
        }

        await nodes.A.Database.Source.ExecuteAsync("update ercot_transient.attempt set expires_at = now()", [], Cancellation);
        Assert.Equal(422, await GuessAsync(nodes.B));

        static async Task<int> GuessAsync(Site node) => (await node.Stranger().SubmitAsync("/sign-in", ("name", "who"), ("password", "?"))).Status;
    }

    [Fact]
    public async Task A_keyed_write_that_is_sent_to_both_runs_once()
    {
        var officer = await nodes.A.AsAsync(Role.Officer);
        var row = new { resource = "KEYED", qse = "QALPHA", kind = "load", registered_on = "2024-01-01" };
        var replies = await Task.WhenAll(new[] { officer, officer.At(nodes.B) }.Select(at => at.PostAsync("/api/v1/tables/resources", row, "k")));
        Assert.Equal(replies[0].Ok, replies[1].Ok);
        Assert.Single(replies, reply => reply.Headers["Idempotent-Replayed"] == "true");
    }

    [Fact]
    public async Task An_upload_is_followed_from_another_node_which_says_when_its_own_has_stopped_and_can_finish_it()
    {
        var officer = await nodes.A.AsAsync(Role.Officer);
        var lines = Enumerable.Range(0, 30_000).Select(i => $"MOVED,{(At("2024-04-01T00:00") + Duration.FromSeconds(i)).Iso()},100,101");
        await using var writer = await nodes.A.Database.Source.OpenConnectionAsync(Cancellation);
        string address;
        await using (var third = await Site.InMemoryAsync(server: nodes.A.ConnectionString))
        {
            await writer.ExecuteAsync("select pg_advisory_lock($1)", [Locks.Writing], Cancellation);
            address = await officer.At(third).UploadAsync(Given.Resources("MOVED,QALPHA,generation,2024-01-01"), Telemetry(lines));
            await officer.UntilShownAsync(address, "Waiting for the ledger");
        }

        await writer.ExecuteAsync("select pg_advisory_unlock($1)", [Locks.Writing], Cancellation);
        Assert.Contains("The server stopped working on this upload.", (await officer.GetAsync(address)).Ok);

        // A node that is killed leaves its last heartbeat behind.
        await writer.ExecuteAsync("update ercot_transient.upload set beat_at = now() - interval '1 minute'", [], Cancellation);
        Assert.Contains("The server stopped working on this upload.", (await officer.GetAsync(address)).Ok);

        await officer.SubmitAsync(address, ("retry", "yes"));
        await officer.At(nodes.B).UntilShownAsync(address, "Preview: nothing is recorded yet.");
        Assert.Equal(404, (await officer.GetAsync("/resources/MOVED")).Status);
        await Task.WhenAll(officer.At(nodes.B).SubmitAsync(address, ("record", "yes")), officer.SubmitAsync(address, ("record", "yes")));
        await officer.UntilShownAsync(address, "Recorded as commit");
        Assert.Equal(9, (await officer.At(nodes.B).GetAsync("/api/v1/resources/MOVED/hours")).Json.GetArrayLength());
    }
}
