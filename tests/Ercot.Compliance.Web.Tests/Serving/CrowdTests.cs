using Ercot.Compliance.Ledger.Commands;
using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Web.Hosting;
using Npgsql;

namespace Ercot.Compliance.Web.Tests.Serving;

public sealed class CrowdTests
{
    private const string Held = "select count(*) from pg_stat_activity where datname = current_database() and wait_event = 'advisory'";

    [Fact]
    public async Task With_a_pool_of_ten_300_pages_are_served_while_50_writers_wait_and_hold_no_connection()
    {
        var server = await TestServer.NewDatabaseAsync();
        await using var site = await Site.InMemoryAsync(server: server + ";Maximum Pool Size=10");
        await site.ImportAsync(QualifiedUnit);
        var officer = await site.AsAsync(Role.Officer);
        await using var longImport = new NpgsqlConnection(server + ";Pooling=false");
        await longImport.OpenAsync(Cancellation);
        await longImport.ExecuteAsync("select pg_advisory_lock($1)", [Locks.Writing], Cancellation);

        var writers = Enumerable.Range(0, 50).Select(unit => officer.PostAsync(
            "/api/v1/tables/resources", new { resource = $"NEW_{unit}", qse = "QBETA", kind = "load", registered_on = "2020-01-01" },
            key: unit % 2 == 0 ? $"key-{unit}" : null)).ToList();
        var now = SystemClock.Instance.GetCurrentInstant();
        var unsettled = Enumerable.Range(0, 20).Select(_ => officer.GetAsync($"/api/v1/history?known_at={Uri.EscapeDataString(now.Iso())}")).ToList();
        await UntilAsync(() => site.Get<CommandBus>().Writers.Waiting >= 49, "all the writers wait");

        var pages = await Task.WhenAll(Enumerable.Repeat("/resources/UNIT_7", 300).Append("/health").Select(officer.GetAsync));
        Assert.All(pages, page => Assert.Equal(200, page.Status));
        Assert.Equal(0, await longImport.ScalarAsync<long>(Held, [], Cancellation));
        Assert.DoesNotContain(writers.Concat(unsettled), call => call.IsCompleted);

        await longImport.CloseAsync();
        Assert.All(await Task.WhenAll(writers.Concat(unsettled)), reply => Assert.Equal(200, reply.Status));
        Assert.Equal(51, (await officer.GetAsync("/api/v1/status")).Column("resource").Distinct().Count());
    }

    [Fact]
    public async Task A_full_queue_turns_the_next_request_away_at_once_and_health_does_not_stand_in_it()
    {
        await using var site = await Site.InMemoryAsync(server: await TestServer.NewDatabaseAsync() + ";Maximum Pool Size=6");
        await site.ImportAsync(QualifiedUnit);
        var officer = await site.AsAsync(Role.Officer);
        var readers = site.Get<Turnstile>();
        var slow = await readers.EnterAsync(Cancellation);
        var queue = Enumerable.Range(0, Readers.MostWaiting).Select(async _ => (await readers.EnterAsync(Cancellation)).Dispose()).ToList();

        foreach (var reply in new[] { await officer.GetAsync("/resources/UNIT_7"), await officer.GetAsync("/api/v1/history") })
        {
            Assert.Equal((503, "5"), (reply.Status, $"{reply.Headers.RetryAfter}"));
            Assert.Contains("too busy", reply.Text);
        }

        Assert.Equal((200, Readers.MostWaiting), ((await officer.GetAsync("/health")).Status, readers.Waiting));
        slow.Dispose();
        await Task.WhenAll(queue);
        Assert.Equal(200, (await officer.GetAsync("/resources/UNIT_7")).Status);
    }

    [Fact]
    public async Task No_route_needs_a_second_connection()
    {
        await using var site = await Site.InMemoryAsync();
        await site.ImportAsync([.. QualifiedUnit, RrsDeployment("UNIT_7", "2024-05-06T14:00", 100)]);
        var officer = await site.AsAsync(Role.Officer);

        // The leader keeps one for good.
        const string locks = "select from pg_locks, pg_database d where d.oid = database and locktype = 'advisory' and datname = current_database()";
        await UntilAsync(async () => await site.Database.Source.RowsAsync(locks, [], _ => 0, Cancellation) is not [], "it leads");
        List<NpgsqlConnection> others = [];
        while (others.Count < site.Database.Source.PoolSize() - 2)
        {
            others.Add(await site.Database.Source.OpenConnectionAsync(Cancellation));
        }

        try
        {
            foreach (var route in Route.AllOf(site).Where(route => route.Method == "GET"))
            {
                Assert.True((await officer.GetAsync(route.Address(("resource", "UNIT_7")))).Status < 500, $"{route}");
            }

            var withdraw = "/resources/UNIT_7/withdraw?key=deployment";
            Assert.Contains("Recorded", (await officer.SubmitAsync(withdraw, ("reason", "Another unit's"))).Ok);
            Assert.Equal(200, (await officer.PostAsync("/api/v1/rulebook/compare", new { name = "nodal-two-strike" }, "key")).Status);
        }
        finally
        {
            others.ForEach(connection => connection.Dispose());
        }
    }
}
