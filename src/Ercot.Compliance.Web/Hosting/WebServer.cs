using System.Text.Encodings.Web;
using System.Text.Unicode;
using Ercot.Compliance.Ledger.Commands;
using Ercot.Compliance.Ledger.Deadlines;
using Ercot.Compliance.Ledger.Hosting;
using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Web.Fleet;
using Ercot.Compliance.Web.Importing;
using Ercot.Compliance.Web.Monitoring;
using Ercot.Compliance.Web.Rulebooks;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.FileProviders;
using Npgsql;
using Wolverine;

namespace Ercot.Compliance.Web.Hosting;

/// <summary>The pages, the API and the ledger's schedule in one host.</summary>
internal static class WebServer
{
    public static async Task<WebApplication> StartAsync(Database database, LedgerSettings ledger, WebSettings web, CancellationToken cancellation)
    {
        await Pooler.RequireSessionModeAsync(database.Source, cancellation);
        var builder = Builder(database.Source, database.Place, ledger, web);
        builder.Services.AddSingleton(database).AddSingularAgent<DutyAgent>();
        var app = builder.Build();
        try
        {
            await PrepareAsync(Route(app), cancellation);
            await app.StartAsync(cancellation);
            return app;
        }
        catch
        {
            await app.DisposeAsync();
            throw;
        }
    }

    /// <summary>It touches no database. The caller adds the open <see cref="Database"/> to the services.</summary>
    public static WebApplicationBuilder Builder(
        NpgsqlDataSource source, LedgerPlace place, LedgerSettings ledger, WebSettings web, Action<WolverineOptions>? more = null)
    {
        var assembly = typeof(WebServer).Assembly;
        var builder = WebApplication.CreateEmptyBuilder(
            new() { ApplicationName = assembly.GetName().Name, ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().UseUrls(web.Urls).ConfigureKestrel(kestrel => kestrel.AddServerHeader = false);
        builder.Logging.AddLogs(web.JsonLogs);

        var services = builder.Services;
        services.AddLedger(source, place, ledger, wolverine =>
        {
            // Wolverine looks for all generated code in one assembly, so this one has the ledger's handlers too.
            wolverine.ApplicationAssembly = assembly;
            wolverine.Discovery.IncludeAssembly(typeof(LedgerHost).Assembly);
            wolverine.JoinCluster();
            more?.Invoke(wolverine);
        });
        services.AddWolverineHttp().AddSingleton(web).AddSingleton<FleetCache>().AddSingleton<NoticeBacklog>().AddSingleton<Health>();
        services.AddSingleton<Uploads>().AddSingleton<UploadRuns>().AddHostedService(provider => provider.GetRequiredService<UploadRuns>());
        services.AddSingleton(_ => Readers.QueueFor(source.PoolSize()));
        services.AddAccess(source, web.Company);
        services.AddApiDocument();
        services.Configure<FormOptions>(form => form.MultipartBodyLengthLimit = web.MostUploadBytes);
        services.AddSingleton(HtmlEncoder.Create(UnicodeRanges.All));
        services.AddRazorPages(pages => pages.RootDirectory = "/").AddRazorOptions(razor => razor.PageViewLocationFormats.Add("/Layout/{0}.cshtml"));
        if (web.ExportsTraces || web.ExportsMetrics)
        {
            OtlpExport.AddTo(builder, web);
        }

        return builder;
    }

    public static WebApplication Route(WebApplication app)
    {
        app.UseProxies(app.Services.GetRequiredService<WebSettings>().Proxies);
        app.UseRequestLog();
        app.Use(Guards.SetHeadersAsync).Use(Problems.CatchAsync);
        app.UseStaticFiles(new StaticFileOptions
        {
            RequestPath = "/static",
            FileProvider = new EmbeddedFileProvider(typeof(WebServer).Assembly, "Ercot.Compliance.Web.Static"),
        });
        app.UseRouting().UseAuthentication().UseAuthorization().Use(Guards.LimitBodyAsync).Use(Drafts.LoadAsync).Use(Repeats.AnswerOnceAsync);
        Health.Map(app);
        app.MapOpenApi().AllowAnonymous();
        app.MapRazorPages();
        app.MapWolverineEndpoints(http => http.WarmUpRoutes = RouteWarmup.Eager);
        return app;
    }

    /// <summary>Creates the server's own tables on first use, and reads the fleet so that the first visitor does not wait for that.</summary>
    public static async Task PrepareAsync(WebApplication app, CancellationToken cancellation)
    {
        var database = app.Services.GetRequiredService<Database>();
        await AccessSchema.EnsureAsync(database.Source, cancellation);
        await ProtectionKeys.EnsureAsync(database.Source, app.Services.GetDataProtectionProvider(), cancellation);
        await LedgerHost.PrepareAsync(app, database, cancellation);
        await app.Services.GetRequiredService<FleetCache>().NowAsync(cancellation);
    }
}
