using Microsoft.AspNetCore.Http.Features;

namespace Ercot.Compliance.Web.Hosting;

/// <summary>The endpoint takes files, so its body may be as large as <see cref="WebSettings.MostUploadBytes"/>.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
internal sealed class TakesFilesAttribute : Attribute;

/// <summary>The page may run a script of ours. No other may run any.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class RunsScriptAttribute : Attribute;

/// <summary>What holds for every request and response.</summary>
internal static class Guards
{
    private const long MostPlainBytes = 1 << 20;

    public static Task SetHeadersAsync(HttpContext http, RequestDelegate next)
    {
        // Set at the last moment, since a refusal clears the response.
        http.Response.OnStarting(() =>
        {
            var headers = http.Response.Headers;
            headers.ContentSecurityPolicy =
                "default-src 'none'; style-src 'self'; img-src 'self'; form-action 'self'; frame-ancestors 'none'; base-uri 'none'"
                + (http.GetEndpoint()?.Metadata.GetMetadata<RunsScriptAttribute>() is null ? "" : "; script-src 'self'; connect-src 'self'");
            headers.XContentTypeOptions = "nosniff";
            headers["Referrer-Policy"] = "same-origin";
            headers.CacheControl = http.Request.Path.StartsWithSegments("/static") ? "no-cache" : "no-cache, no-store";
            return Task.CompletedTask;
        });
        return next(http);
    }

    public static Task LimitBodyAsync(HttpContext http, RequestDelegate next)
    {
        var most = http.GetEndpoint()?.Metadata.GetMetadata<TakesFilesAttribute>() is null
            ? MostPlainBytes
            : http.RequestServices.GetRequiredService<WebSettings>().MostUploadBytes;
        if (http.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } limit)
        {
            limit.MaxRequestBodySize = most;
        }

        return http.Request.ContentLength > most
            ? throw new BadHttpRequestException(
                $"At most {most >> 20} MB can be sent at once. Zip the files, or import them on the command line.",
                StatusCodes.Status413PayloadTooLarge)
            : next(http);
    }
}
