using Ercot.Compliance.Ledger.Deadlines;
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
using Wolverine.Persistence.Durability;

namespace Ercot.Compliance.Ledger.Commands;

/// <summary>The Wolverine host that runs commands and delivers notices.</summary>
internal static class LedgerHost
{
    /// <summary>A host for one run of the command line. Stop it before disposing it.</summary>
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

    public static void AddLedger(
        this IServiceCollection services, NpgsqlDataSource source, LedgerPlace place, LedgerSettings settings, Action<WolverineOptions>? more = null)
    {
        services.AddSingleton(settings);
        services.AddSingleton<CommandBus>();
        services.AddSingleton(_ => new Couriers(settings.Delivery, Path.Combine(place.DataFolder, "notices")));
        services.AddMarten(LedgerStore.Options(source)).UseLightweightSessions()
            .IntegrateWithWolverine(integration => integration.MessageStorageSchemaName = "ercot_outbox");
        services.AddWolverine(ExtensionDiscovery.ManualOnly, wolverine =>
        {
            wolverine.ApplicationAssembly = typeof(LedgerHost).Assembly;
            wolverine.CodeGeneration.TypeLoadMode = TypeLoadMode.Static;
            wolverine.AutoBuildMessageStorageOnStartup = AutoCreate.None;
            wolverine.Durability.Mode = DurabilityMode.Solo;
            wolverine.Durability.DurabilityMetricsEnabled = false;
            wolverine.Durability.ScheduledJobFirstExecution = TimeSpan.FromMilliseconds(100);
            wolverine.Durability.ScheduledJobPollingTime = TimeSpan.FromSeconds(1);
            wolverine.DefaultExecutionTimeout = TimeSpan.FromSeconds(Connections.CommandTimeoutSeconds);

            // One at a time, so that notices leave in the order in which they were raised.
            wolverine.LocalQueueFor<DeliverNotice>().UseDurableInbox().Sequential();
            wolverine.LocalQueueFor<DutyTick>().Sequential();
            more?.Invoke(wolverine);
        });
    }

    /// <summary>Creates the outbox's tables on first use. Call it before the host starts.</summary>
    public static async Task PrepareAsync(IHost host, Database database, CancellationToken cancellation)
    {
        await LedgerSchema.OnceAsync(
            database.Source, $"outbox {typeof(WolverineOptions).Assembly.GetName().Version}", "ready",
            () => host.Services.GetRequiredService<IMessageStore>().Admin.MigrateAsync(AutoCreate.CreateOrUpdate), cancellation);
        await host.Services.GetRequiredService<Couriers>().AnnounceAsync(database.Source, cancellation);
    }

    /// <summary>Leaves Ctrl-C to the caller, which cancels its command first and then stops the host.</summary>
    private sealed class CallerLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
