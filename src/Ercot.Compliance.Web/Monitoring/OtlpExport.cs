using System.Diagnostics;
using Ercot.Compliance.Web.Hosting;
using Marten;
using Microsoft.Extensions.Configuration;
using OpenTelemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace Ercot.Compliance.Web.Monitoring;

/// <summary>Traces and metrics by OTLP. It is set up only when the operator names a receiver.</summary>
internal static class OtlpExport
{
    private const string Npgsql = "Npgsql";

    // Npgsql also tags its figures with the pool's name, which is the connection string.
    private static readonly string[] DatabaseTags = ["state"];

    public static void AddTo(WebApplicationBuilder builder, WebSettings web)
    {
        // The host reads no other variables, so that none can change its addresses or its logs.
        builder.Configuration.AddInMemoryCollection(new ConfigurationBuilder().AddEnvironmentVariables().Build().AsEnumerable()
            .Where(variable => variable.Key.StartsWith("OTEL_", StringComparison.Ordinal)));
        var version = typeof(OtlpExport).Assembly.GetName().Version!.ToString(3);
        var export = builder.Services.AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService("ercot-compliance", serviceVersion: version).AddEnvironmentVariableDetector());
        if (web.ExportsTraces)
        {
            // Outgoing HTTP is not traced, since a webhook's address can be its secret.
            export.WithTracing(traces => traces
                .AddAspNetCoreInstrumentation(requests => requests.Filter = Logs.IsWorthNoting)
                .AddSource(Npgsql, "Marten", "Wolverine")
                .AddProcessor(new Discretion())
                .AddOtlpExporter());
        }

        if (web.ExportsMetrics)
        {
            builder.Services.ConfigureMarten(marten => marten.OpenTelemetry.TrackEventCounters());
            export.WithMetrics(metrics => metrics
                .AddInstrumentation(services => new LedgerMeter(services.GetRequiredService<NoticeBacklog>()))
                .AddMeter("Microsoft.AspNetCore.Hosting", "Microsoft.AspNetCore.Server.Kestrel", "System.Runtime")
                .AddMeter(Npgsql, "Marten", "Wolverine*", LedgerMeter.Name)
                .AddView(instrument => instrument.Meter.Name == Npgsql ? new() { TagKeys = DatabaseTags } : null)
                .AddOtlpExporter());
        }
    }

    /// <summary>Keeps queries of addresses and connection strings out of spans, and drops the statements of the outbox's polling.</summary>
    private sealed class Discretion : BaseProcessor<Activity>
    {
        public override void OnEnd(Activity data)
        {
            data.SetTag("url.query", null).SetTag("db.connection_string", null);
            if (data.Source.Name == Npgsql && data.Parent is null)
            {
                data.ActivityTraceFlags &= ~ActivityTraceFlags.Recorded;
            }
        }
    }
}
