using Ercot.Compliance.Ledger.Commands;
using Ercot.Compliance.Ledger.Hosting;
using Ercot.Compliance.Ledger.Importing;
using Ercot.Compliance.Ledger.Notices;
using Ercot.Compliance.Ledger.Queries;
using Ercot.Compliance.Ledger.Storage;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using NodaTime.Testing;

namespace Ercot.Compliance.Tests.Harness;

/// <summary>An empty ledger in a database of its own, with a running Wolverine host and a clock that the test moves.</summary>
internal sealed class TestLedger(ScratchFolder folder, Database database, IHost host, FakeClock clock) : IAsyncDisposable
{
    public ScratchFolder Folder => folder;

    public Database Database => database;

    public CommandBus Commands => host.Services.GetRequiredService<CommandBus>();

    public FakeClock Clock => clock;

    public Question Today => new(clock.Today());

    /// <param name="delivery">With it the host is a node, which sends notices. Without, they stay in the queue.</param>
    public static async Task<TestLedger> CreateAsync(string now = "2024-05-10T12:00", DeliverySettings? delivery = null)
    {
        var (folder, clock) = (new ScratchFolder(), new FakeClock(At(now)));
        var database = await Ledgers.OpenAsync(new(folder.Path, await TestServer.NewDatabaseAsync()), Cancellation);
        var settings = new LedgerSettings { Clock = clock, Delivery = delivery ?? new() };
        var host = await (delivery is null ? LedgerHost.StartAsync(database, settings, Cancellation) : StartNodeAsync(database, settings));
        return new(folder, database, host, clock);
    }

    public Task<TOutcome> RunAsync<TOutcome>(IYields<TOutcome> command) where TOutcome : Outcome =>
        Commands.RunAsync(command, Cancellation);

    public Task<Recording> ImportAsync(params IEnumerable<string> tables) => RunAsync(new ImportFacts(Batch(tables)) { Actor = "officer" });

    public Task<Recording> CorrectAsync(params IEnumerable<string> tables) =>
        RunAsync(new ImportFacts(Batch(tables)) { Actor = "corrector", CorrectionReason = "The meter was wrong" });

    public async Task<T> AskAsync<T>(Func<LedgerView, Task<T>> query, Instant? knownAt = null)
    {
        await using var view = await LedgerView.OpenAsync(database, knownAt, null, Cancellation);
        return await query(view);
    }

    /// <summary>Every entry as of today, as "RESOURCE kind/reason".</summary>
    public async Task<List<string>> HistoryAsync(Instant? knownAt = null) =>
        (await AskAsync(view => view.HistoryAsync(Today, [], null, Cancellation), knownAt))
        .ConvertAll(entry => $"{entry.Resource} {entry.Kind.Name()}/{entry.Reason.Name()}");

    public async Task SqlAsync(string sql)
    {
        await using var connection = await database.Source.OpenConnectionAsync(Cancellation);
        await connection.ExecuteAsync(sql, [], Cancellation);
    }

    public async Task<T?> ScalarAsync<T>(string sql)
    {
        await using var connection = await database.Source.OpenConnectionAsync(Cancellation);
        return await connection.ScalarAsync<T>(sql, [], Cancellation);
    }

    public async ValueTask DisposeAsync()
    {
        await host.EndAsync();
        await database.DisposeAsync();
        folder.Dispose();
    }

    private static async Task<IHost> StartNodeAsync(Database database, LedgerSettings settings)
    {
        var builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Services.AddLedger(database.Source, database.Place, settings, Clustering.JoinCluster);
        var host = builder.Build();
        await LedgerHost.PrepareAsync(host, database, Cancellation);
        await host.StartAsync(Cancellation);
        return host;
    }
}
