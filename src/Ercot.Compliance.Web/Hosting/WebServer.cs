using Ercot.Compliance.Ledger.Commands;
using Ercot.Compliance.Ledger.Deadlines;
using Ercot.Compliance.Ledger.Storage;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Logging;
using Wolverine.Runtime;

namespace Ercot.Compliance.Web.Hosting;

/// <summary>The pages, the API and the ledger's schedule in one host.</summary>
internal static class WebServer
{
    public static async Task<WebApplication> StartAsync(Database database, LedgerSettings settings, string urls, CancellationToken cancellation)
    {
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().UseUrls(urls);
        builder.Logging.SetMinimumLevel(LogLevel.Warning).AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);
        builder.Services.AddRouting().AddLedger(database.Source, database.Place, settings);
        var app = builder.Build();
        app.MapGet("/health", () => "ready");
        await LedgerHost.PrepareAsync(app, database, cancellation);
        await app.StartAsync(cancellation);
        await new MessageBus(app.Services.GetRequiredService<IWolverineRuntime>()).PublishAsync(new DutyTick());
        return app;
    }
}
