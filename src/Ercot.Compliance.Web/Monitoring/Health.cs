using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Web.Hosting;
using Microsoft.Extensions.Logging;
using Wolverine.Configuration;
using Wolverine.Runtime;
using Wolverine.Transports;

namespace Ercot.Compliance.Web.Monitoring;

/// <summary>Readiness and liveness. Anyone may ask, so the answers are fixed words, and the reasons go to the log.</summary>
internal sealed partial class Health(Database database, NoticeBacklog backlog, IWolverineRuntime runtime, ILogger<Health> logger)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    // They skip authentication, which would ask the database about any cookie that came along.
    public static void Map(WebApplication app)
    {
        var health = app.MapGroup("/health").AllowAnonymous().ExcludeFromDescription();
        health.MapGet("", http => http.RequestServices.GetRequiredService<Health>().AnswerAsync(http)).ShortCircuit();
        health.MapGet("/live", http => Replies.AsJson(new { Status = "alive" }).ExecuteAsync(http)).ShortCircuit();
    }

    private async Task AnswerAsync(HttpContext http)
    {
        var fault = !await PassesAsync("database", token => database.Source.ExecuteAsync("select", [], token)) ? "The database cannot be reached."
            : !await PassesAsync("ledger", database.Source.PositionAsync) ? "The ledger is not one that this release can read."
            : !await PassesAsync("outbox", CheckOutboxAsync) ? "The outbox is not working."
            : null;

        // A receiver that is down is down for every node alike, so it takes none out of service.
        await (fault is not null
            ? Problems.WriteAsync(http, new(StatusCodes.Status503ServiceUnavailable, fault, []))
            : Replies.AsJson(new { Status = await backlog.LookAsync() is { Retrying: 0 } ? "ready" : "degraded" }).ExecuteAsync(http));
    }

    private Task CheckOutboxAsync(CancellationToken cancellation)
    {
        runtime.AssertHasStarted();
        runtime.Cancellation.ThrowIfCancellationRequested();

        // A listener that runs on one node at a time is rightly stopped on the others.
        var deaf = runtime.Endpoints.CollectEndpointHealth().FirstOrDefault(endpoint =>
            endpoint is { Direction: EndpointDirection.Listening, Status: not (nameof(ListeningStatus.Accepting) or nameof(ListeningStatus.TooBusy)) }
            && !runtime.Endpoints.IsSingleNodeListener(endpoint.Uri));
        return deaf is null
            ? runtime.Storage.Admin.FetchCountsAsync().WaitAsync(cancellation)
            : throw new InvalidOperationException($"The listener {deaf.Uri} is {deaf.Status}.");
    }

    private async Task<bool> PassesAsync(string part, Func<CancellationToken, Task> check)
    {
        using var limit = new CancellationTokenSource(Patience);
        try
        {
            await check(limit.Token).WaitAsync(limit.Token);
            return true;
        }
        catch (Exception error)
        {
            LogUnready(logger, part, error.Message);
            return false;
        }
    }

    [LoggerMessage(LogLevel.Warning, "Not ready because of the {Part}: {Reason}")]
    private static partial void LogUnready(ILogger logger, string part, string reason);
}
