using Ercot.Compliance.Web.Hosting;
using Microsoft.Extensions.Hosting;

namespace Ercot.Compliance.Cli.Serving;

internal static class ServeVerb
{
    private const string DefaultUrls = "http://127.0.0.1:5080";

    private static readonly Option<string?> Urls = Flags.Text("--urls", "URLS", $"Where to listen, separated by semicolons. Default: {DefaultUrls}.");

    public static Verb Create() => new Verb("serve", "Run the web app and the HTTP API, send reminders, and issue reports on their day.", "serve")
        .Taking([Urls, .. Flags.Place])
        .Doing(async call =>
        {
            await using var app = await WebServer.StartAsync(await call.DatabaseAsync(), call.Settings, call.Get(Urls) ?? DefaultUrls, call.Cancellation);
            foreach (var address in app.Urls)
            {
                Terminal.Tell($"Listening on {address}");
            }

            await app.WaitForShutdownAsync(call.Cancellation);
        });
}
