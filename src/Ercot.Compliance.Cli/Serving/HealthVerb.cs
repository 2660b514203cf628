using System.Text.Json;
using Ercot.Compliance.Web.Hosting;

namespace Ercot.Compliance.Cli.Serving;

/// <summary>A probe for containers that have no curl.</summary>
internal static class HealthVerb
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(15);

    private static readonly Option<string?> Url = Flags.Text("--url", "URL", $"The server's address. Default: {WebSettings.DefaultUrls}.");

    private static readonly Option<bool> Live = Flags.Switch("--live", "Ask only whether it runs, whatever the state of its database.");

    public static Verb Create() => new Verb(
        "health",
        "Ask a running server whether it is ready. It exits with 0 if so, and otherwise with 3.",
        "health",
        "health --url http://127.0.0.1:8080 --live")
        .Taking(Url, Live)
        .Doing(async call =>
        {
            if (!Uri.TryCreate(call.Get(Url) ?? WebSettings.DefaultUrls, UriKind.Absolute, out var site) || site.Scheme is not ("http" or "https"))
            {
                throw new UsageException($"--url is \"{call.Get(Url)}\". Expected one such as {WebSettings.DefaultUrls}.");
            }

            var (good, words) = await AskAsync(new(site, call.Get(Live) ? "/health/live" : "/health"), call.Cancellation);
            call.ExitCode = good ? ExitCode.Done : ExitCode.DatabaseUnavailable;
            Answers.WriteText(call, writer => writer.WriteLine(TextTable.Plain(words)));
        });

    private static async Task<(bool Good, string Words)> AskAsync(Uri address, CancellationToken cancellation)
    {
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false }) { Timeout = Patience };
        try
        {
            using var response = await client.GetAsync(address, cancellation);
            var answer = JsonElement.Parse(await response.Content.ReadAsStringAsync(cancellation));
            var words = answer.GetProperty(response.IsSuccessStatusCode ? "status" : "detail").GetString();
            return response.IsSuccessStatusCode ? (words is "ready" or "degraded" or "alive", $"{words}") : (false, $"Not ready. {words}");
        }
        catch (Exception error) when (error is HttpRequestException or TaskCanceledException { InnerException: TimeoutException })
        {
            return (false, $"No answer from {address.Authority}: {error.Message}");
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException)
        {
            return (false, $"The answer from {address.Authority} is not that of ercot-compliance serve.");
        }
    }
}
