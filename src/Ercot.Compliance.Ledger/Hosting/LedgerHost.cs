using Ercot.Compliance.Ledger.Commands;
using Ercot.Compliance.Ledger.Notices;
using Ercot.Compliance.Ledger.Storage;
using JasperFx;
using JasperFx.CodeGeneration;
using Marten;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Npgsql;
using Wolverine;
using Wolverine.Marten;
using Wolverine.Postgresql.Transport;
using Wolverine.Runtime;

namespace Ercot.Compliance.Ledger.Hosting;

/// <summary>The Wolverine host that runs commands and delivers notices.</summary>
internal static class LedgerHost
{
    /// <summary>A host for one run of the command line, until <see cref="EndAsync"/>.</summary>
    public static async Task<IHost> StartAsync(Database database, LedgerSettings settings, CancellationToken cancellation)
    {
        var builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Services.AddSingleton<IHostLifetime, CallerLifetime>();
        builder.Services.AddLedger(database.Source, database.Place, settings);
        var host = builder.Build();
        await PrepareAsync(host, database, cancellation);
        await host.StartAsync(cancellation);
        return host;
    }

    public static async Task EndAsync(this IHost host)
    {
        await host.StopAsync(CancellationToken.None);
        await ((IAsyncDisposable)host).DisposeAsync();
    }

    public static void AddLedger(
        this IServiceCollection services, NpgsqlDataSource source, LedgerPlace place, LedgerSettings settings, Action<WolverineOptions>? more = null)
    {
        services.AddSingleton(settings).AddSingleton(source);
        services.AddSingleton<CommandBus>();
        services.AddSingleton(_ => new Couriers(settings.Delivery, Path.Combine(place.DataFolder, "notices")));
        services.AddMarten(LedgerStore.Options(source)).UseLightweightSessions()
            .IntegrateWithWolverine(integration => integration.MessageStorageSchemaName = integration.TransportSchemaName = Clustering.Schema);
        services.AddWolverine(ExtensionDiscovery.ManualOnly, wolverine =>
        {
            wolverine.ApplicationAssembly = typeof(LedgerHost).Assembly;
            wolverine.CodeGeneration.TypeLoadMode = TypeLoadMode.Static;
            wolverine.AutoBuildMessageStorageOnStartup = AutoCreate.None;
            wolverine.DefaultExecutionTimeout = TimeSpan.FromSeconds(Connections.CommandTimeoutSeconds);
            wolverine.PostToCluster();
            more?.Invoke(wolverine);
        });
    }

    /// <summary>Creates the outbox's tables on first use. Call it before the host starts.</summary>
    public static async Task PrepareAsync(IHost host, Database database, CancellationToken cancellation)
    {
        // A node needs tables that a command does not, and a later Wolverine may need others.
        var runtime = host.Services.GetRequiredService<IWolverineRuntime>();
        var version = $"outbox {typeof(WolverineOptions).Assembly.GetName().Version} {runtime.Options.Durability.Mode}";
        await LedgerSchema.OnceAsync(database.Source, version, "ready", () => CreateTablesAsync(runtime), cancellation);
        await host.Services.GetRequiredService<Couriers>().AnnounceAsync(database.Source, cancellation);
    }

    private static async Task CreateTablesAsync(IWolverineRuntime runtime)
    {
        // This adds the queue's tables to the store's. The queue's own set-up would print its SQL on standard output.
        await runtime.Options.Transports.GetOrCreate<PostgresqlTransport>().ConfigureAsync(runtime);
        await runtime.Storage.Admin.MigrateAsync(AutoCreate.CreateOrUpdate);
    }

    /// <summary>Leaves Ctrl-C to the caller, which cancels its command first and then stops the host.</summary>
    private sealed class CallerLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
