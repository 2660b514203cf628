using Alba;
using Ercot.Compliance.Demo;
using Ercot.Compliance.Ledger.Commands;
using Ercot.Compliance.Ledger.Hosting;
using Ercot.Compliance.Ledger.Importing;
using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Web.Hosting;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Hosting;
using NodaTime.Testing;

namespace Ercot.Compliance.Web.Tests.Sites;

/// <summary>The web app on an empty ledger of its own, with a clock that the test moves.</summary>
internal sealed class Site(ScratchFolder folder, string server, Database database, IHost host, FakeClock clock) : IAsyncDisposable
{
    public ScratchFolder Folder => folder;

    public string ConnectionString => server;

    public Database Database => database;

    public IHost Host => host;

    public FakeClock Clock => clock;

    public string Url => ((WebApplication)host).Urls.Single();

    /// <summary>Reached through Alba.</summary>
    /// <param name="server">The database of another site, to be a second node of its ledger.</param>
    public static Task<Site> InMemoryAsync(WebSettings? web = null, string? server = null) => CreateAsync(server, async (database, ledger) =>
    {
        var builder = WebServer.Builder(database.Source, database.Place, ledger, web ?? new());
        builder.Services.AddSingleton(database);
        return await Task.Run(async () =>
            await AlbaHost.For(builder, app => WebServer.PrepareAsync(WebServer.Route(app), default).GetAwaiter().GetResult()));
    });

    /// <summary>On a free port of loopback, for a browser.</summary>
    public static Task<Site> ListeningAsync(WebSettings? web = null) => CreateAsync(null, async (database, ledger) =>
        await WebServer.StartAsync(database, ledger, (web ?? new()) with { Urls = "http://127.0.0.1:0" }, Cancellation));

    public T Get<T>() where T : notnull => host.Services.GetRequiredService<T>();

    public Task<TOutcome> RunAsync<TOutcome>(IYields<TOutcome> command) where TOutcome : Outcome => Get<CommandBus>().RunAsync(command, Cancellation);

    public Task<Recording> ImportAsync(params IEnumerable<string> tables) => RunAsync(new ImportFacts(Batch(tables)) { Actor = "loader" });

    public Task<Recording> ImportDemoAsync() => RunAsync(new ImportFacts(Import.Catalog.FactFiles.Read(
        DemoFleet.Generate(DemoFleet.DefaultSeed, clock.Today())
            .Select(file => Import.Sources.Input.Stream(file.Name, () => new MemoryStream(System.Text.Encoding.UTF8.GetBytes(file.Csv)))),
        Import.Sources.ReadOptions.Default, Cancellation)));

    public Task<Account> AddUserAsync(Role role, string qse = Market.Own) =>
        Get<Accounts>().AddAsync($"{role.Name()}-{Guid.NewGuid().ToString("N")[..6]}", role, role == Role.Qse ? qse : null, Cancellation);

    public Caller Stranger() => new((IAlbaHost)host);

    /// <summary>A new user, with a token for the API and a cookie for the pages.</summary>
    public async Task<Caller> AsAsync(Role role, string qse = Market.Own)
    {
        var user = await AddUserAsync(role, qse);
        var (_, token) = await Get<Tokens>().CreateAsync(user, "test", null, Cancellation);
        var caller = new Caller((IAlbaHost)host) { Name = user.Name, Token = token };
        var link = await Get<SignInLinks>().CreateAsync(user, "", Cancellation);
        Assert.Equal(302, (await caller.SubmitAsync(link)).Status);
        return caller;
    }

    public async ValueTask DisposeAsync()
    {
        await host.EndAsync();
        await database.DisposeAsync();
        folder.Dispose();
    }

    private static async Task<Site> CreateAsync(string? server, Func<Database, LedgerSettings, Task<IHost>> start)
    {
        var (folder, clock) = (new ScratchFolder(), new FakeClock(At("2024-05-10T12:00")));
        server ??= await TestServer.NewDatabaseAsync();
        var database = await Ledgers.OpenAsync(new(folder.Path, server), Cancellation);
        return new(folder, server, database, await start(database, new() { Clock = clock }), clock);
    }
}
