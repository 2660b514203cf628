using System.Diagnostics;
using Ercot.Compliance.Ledger.Commands;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Console;

namespace Ercot.Compliance.Web.Monitoring;

/// <summary>Warnings and errors on standard error. As JSON there is also a line for each request.</summary>
internal static partial class Logs
{
    private const string Requests = "Ercot.Compliance.Requests";

    public static void AddLogs(this ILoggingBuilder logging, bool json)
    {
        // Below Warning the frameworks log whole addresses, and a sign-in link is one.
        logging.SetMinimumLevel(LogLevel.Warning)
            .AddFilter("Microsoft.AspNetCore.DataProtection", LogLevel.Error)
            .AddFilter("Microsoft.Extensions.Hosting", LogLevel.Critical)
            .AddFilter(Requests, json ? LogLevel.Information : LogLevel.None)
            .Configure(factory => factory.ActivityTrackingOptions = ActivityTrackingOptions.TraceId)
            .AddJsonConsole(format => (format.IncludeScopes, format.UseUtcTimestamp, format.TimestampFormat) = (true, true, "O"))
            .AddConsole(console => (console.LogToStandardErrorThreshold, console.FormatterName) =
                (LogLevel.Trace, json ? ConsoleFormatterNames.Json : ConsoleFormatterNames.Simple));

        // A command's failure goes back to its caller, who can tell a refusal from a defect. Wolverine would log both as errors.
        foreach (var command in typeof(Command).Assembly.GetExportedTypes().Where(type => type.IsSubclassOf(typeof(Command))))
        {
            logging.AddFilter(command.FullName, LogLevel.Critical);
        }
    }

    /// <summary>Probes and static files would drown the rest.</summary>
    public static bool IsWorthNoting(HttpContext http) =>
        !http.Request.Path.StartsWithSegments("/health") && !http.Request.Path.StartsWithSegments("/static");

    public static string? RouteOf(HttpContext http) =>
        http.GetEndpoint() is RouteEndpoint { RoutePattern.RawText: { } pattern } ? "/" + pattern.TrimStart('/') : null;

    public static void UseRequestLog(this WebApplication app)
    {
        var logger = app.Services.GetRequiredService<ILoggerFactory>().CreateLogger(Requests);
        app.Use(async (http, next) =>
        {
            var start = Stopwatch.GetTimestamp();
            await next(http);
            if (logger.IsEnabled(LogLevel.Information) && IsWorthNoting(http))
            {
                var (route, user) = (RouteOf(http) ?? "(no route)", Account.Of(http)?.Name ?? "(anonymous)");
                var client = $"{http.Connection.RemoteIpAddress}";
                var milliseconds = (long)Stopwatch.GetElapsedTime(start).TotalMilliseconds;
                LogRequest(logger, http.Request.Method, route, http.Response.StatusCode, milliseconds, user, client);
            }
        });
    }

    [LoggerMessage(LogLevel.Information, "{Method} {Route}: {Status} in {Milliseconds} ms for {User} at {Client}")]
    private static partial void LogRequest(ILogger logger, string method, string route, int status, long milliseconds, string user, string client);
}
