using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Web.Hosting;
using Npgsql;
using Wolverine.Configuration;
using Wolverine.Runtime;

namespace Ercot.Compliance.Web.Tests.Serving;

public sealed class HealthTests
{
    [Fact]
    public async Task Readiness_follows_the_database_and_the_outbox_and_the_server_outlives_both()
    {
        await using var site = await Site.InMemoryAsync();
        var officer = await site.AsAsync(Role.Officer);
        await ExpectAsync(200, "ready");

        var ledger = new NpgsqlConnectionStringBuilder(site.ConnectionString).Database;
        await using (var outside = new NpgsqlConnection(await TestServer.NewDatabaseAsync()))
        {
            await outside.OpenAsync(Cancellation);
            await outside.ExecuteAsync($"alter database {ledger} allow_connections false", [], Cancellation);
            await outside.ExecuteAsync("select pg_terminate_backend(pid, 10000) from pg_stat_activity where datname = $1", [ledger!], Cancellation);
            await ExpectAsync(503, "The database cannot be reached.");
            foreach (var reply in new[] { await officer.GetAsync("/api/v1/status"), await officer.PostAsync("/api/v1/rebuild") })
            {
                Assert.Equal((503, Problems.MediaType, "5"), (reply.Status, $"{reply.Headers.ContentType}", $"{reply.Headers.RetryAfter}"));
            }

            Assert.Equal((503, 200), ((await officer.GetAsync("/")).Status, (await officer.GetAsync("/health/live")).Status));
            await outside.ExecuteAsync($"alter database {ledger} allow_connections true", [], Cancellation);
        }

        await ExpectAsync(200, "ready");
        Assert.Equal((200, 200), ((await officer.PostAsync("/api/v1/rebuild")).Status, (await officer.GetAsync("/")).Status));

        await site.Database.Source.ExecuteAsync("alter schema ercot_outbox rename to mislaid", [], Cancellation);
        await ExpectAsync(503, "The outbox is not working.");
        await site.Database.Source.ExecuteAsync("alter schema mislaid rename to ercot_outbox", [], Cancellation);
        await ExpectAsync(200, "ready");

        await site.Database.Source.ExecuteAsync("update ercot.setting set value = '99' where name = 'format'", [], Cancellation);
        await ExpectAsync(503, "The ledger is not one that this release can read.");
        Assert.Equal((503, 503), ((await officer.GetAsync("/api/v1/status")).Status, (await officer.GetAsync("/")).Status));
        await site.Database.Source.ExecuteAsync($"update ercot.setting set value = {LedgerSchema.Format} where name = 'format'", [], Cancellation);
        await ExpectAsync(200, "ready");

        var endpoints = site.Get<IWolverineRuntime>().Endpoints;
        var queue = endpoints.CollectEndpointHealth().First(endpoint =>
            endpoint.Direction == EndpointDirection.Listening && $"{endpoint.Uri}".Contains("notice", StringComparison.Ordinal));
        await endpoints.FindListenerCircuit(queue.Uri)!.PauseAsync(TimeSpan.FromHours(1));
        await ExpectAsync(503, "The outbox is not working.");

        Task ExpectAsync(int status, string words) => UntilAsync(
            async () => await officer.GetAsync("/health") is var reply && reply.Status == status && reply.Text.Contains(words), $"health is {words}");
    }
}
