using System.Net.Sockets;
using System.Text.Json;
using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Web.Monitoring;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace Ercot.Compliance.Web.Hosting;

/// <summary>Why a request failed, in the shape of RFC 9457.</summary>
/// <param name="Faults">The first few, when input was refused.</param>
internal sealed record Problem(int Status, string Detail, IReadOnlyList<WordedFault> Faults, int FaultCount = 0)
{
    public string Type { get; } = "about:blank";

    public string Title => ReasonPhrases.GetReasonPhrase(Status);
}

internal sealed record WordedFault(Source Source, string? Column, string? Value, string Problem);

/// <summary>Turns each kind of failure into a status, with JSON for the API and a page for people.</summary>
internal static partial class Problems
{
    public const string MediaType = "application/problem+json";

    public static async Task CatchAsync(HttpContext http, RequestDelegate next)
    {
        try
        {
            await next(http);
            if (http.Response is { StatusCode: >= 400 and var status, HasStarted: false, ContentType: null })
            {
                await WriteAsync(http, new(status, Usual(status, http.IsApi()), []));
            }
        }
        catch (Exception error) when (!http.Response.HasStarted && !http.RequestAborted.IsCancellationRequested)
        {
            var problem = Describe(error, Controls.Of(http).For(Account.Of(http)));
            Log(http.RequestServices.GetRequiredService<ILogger<Problem>>(), $"{http.Request.Method} {Logs.RouteOf(http)}", problem, error);
            http.Response.Clear();
            await WriteAsync(http, problem);
        }
    }

    public static Problem Describe(Exception error, Phrasing phrasing) => error switch
    {
        AggregateException { InnerException: { } inner } => Describe(inner, phrasing),
        RefusedException refused => new(
            refused is NotFoundException ? 404 : 422,
            phrasing.Of(refused),
            [.. refused.Faults.Select(fault => new WordedFault(phrasing.Of(fault.Source), fault.Column, fault.Value, phrasing.Of(fault.Problem)))],
            refused.FaultCount),
        BadHttpRequestException bad => new(bad.StatusCode, bad.Message, []),
        OverloadedException => new(503, error.Message, []),
        _ when DatabaseFailure(error) is not null =>
            new(503, "The database failed. A write is recorded whole or not at all, and is harmless to repeat.", []),
        _ => new(500, "Something unexpected went wrong. The server's log has the details.", []),
    };

    /// <summary>While the database is away every request fails alike, so that takes one line and not a stack trace.</summary>
    public static void Log(ILogger logger, string? work, Problem problem, Exception error)
    {
        if (DatabaseFailure(error) is { } failure)
        {
            LogUnavailable(logger, work, failure.Message);
        }
        else if (error is OverloadedException)
        {
            LogTurnedAway(logger, work);
        }
        else if (problem.Status >= 500)
        {
            LogFailure(logger, work, error);
        }
    }

    private static Exception? DatabaseFailure(Exception? error) =>
        error is null or NpgsqlException or DatabaseUnavailableException or SocketException ? error : DatabaseFailure(error.InnerException);

    private static string Usual(int status, bool api) => status switch
    {
        400 when !api => "The form has expired or was not sent from this site. Go back, reload the page and send it again.",
        401 => "Send a valid token as \"Authorization: Bearer TOKEN\". To make one: ercot-compliance tokens create USER",
        403 => "Your role does not allow this.",
        404 => "There is nothing at this address.",
        405 => "This address does not take that method.",
        _ => "The request could not be met.",
    };

    public static async Task WriteAsync(HttpContext http, Problem problem)
    {
        http.Response.StatusCode = problem.Status;
        if (problem.Status == StatusCodes.Status503ServiceUnavailable)
        {
            http.Response.Headers.RetryAfter = "5";
        }

        if (http.IsApi() || http.Request.Path.StartsWithSegments("/health"))
        {
            http.Response.ContentType = MediaType;
            await JsonSerializer.SerializeAsync(http.Response.Body, problem, Json.Output, http.RequestAborted);
            return;
        }

        var data = new ViewDataDictionary<Problem>(new EmptyModelMetadataProvider(), new()) { Model = problem };
        await new ViewResult { ViewName = "/Layout/_Problem.cshtml", ViewData = data }.ExecuteResultAsync(new(http, new RouteData(), new()));
    }

    [LoggerMessage(LogLevel.Error, "{Work} failed.")]
    private static partial void LogFailure(ILogger logger, string? work, Exception error);

    [LoggerMessage(LogLevel.Warning, "{Work} was turned away, since too many requests are waiting.")]
    private static partial void LogTurnedAway(ILogger logger, string? work);

    [LoggerMessage(LogLevel.Error, "{Work} failed in the database: {Reason}")]
    private static partial void LogUnavailable(ILogger logger, string? work, string reason);
}
