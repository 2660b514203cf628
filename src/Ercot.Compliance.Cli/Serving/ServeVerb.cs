using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Web.Access;
using Ercot.Compliance.Web.Hosting;
using Microsoft.Extensions.Hosting;

namespace Ercot.Compliance.Cli.Serving;

internal static class ServeVerb
{
    public static Option<string?> Urls { get; } =
        Flags.Text("--urls", "URLS", $"Where to listen, with semicolons between several. Default: {WebSettings.DefaultUrls}.");

    public static Verb Create() => new Verb(
        "serve",
        "Run the web app and the HTTP API, send reminders, and issue reports on their day.",
        "serve",
        "serve --urls http://0.0.0.0:8080")
        .Taking([Urls, .. Flags.Place])
        .Doing(call => RunAsync(call, site => WelcomeAsync(call, site)));

    /// <param name="welcome">Given the site's address once it answers.</param>
    public static async Task RunAsync(Call call, Func<string, Task> welcome)
    {
        var urls = call.Get(Urls) ?? WebSettings.DefaultUrls;
        if (urls.Split(';').FirstOrDefault(url => !IsPlainAddress(url)) is { } wrong)
        {
            throw new UsageException(
                $"--urls has \"{wrong}\". Expected one such as {WebSettings.DefaultUrls}. For HTTPS, put a reverse proxy in front.");
        }

        var web = WebSettings.From(Terminal.Variable) with { Urls = urls };
        var database = await call.DatabaseAsync();
        await using var app = await WebServer.StartAsync(database, call.Settings, web, call.Cancellation);
        foreach (var address in app.Urls)
        {
            Tell($"Listening on {address}");
        }

        await welcome(app.Urls.First().Replace("//0.0.0.0:", "//localhost:").Replace("//[::]:", "//localhost:"));
        var (lost, stopped) = (database.UntilLostAsync(app.Lifetime.ApplicationStopping), app.WaitForShutdownAsync(call.Cancellation));
        await Task.WhenAny(lost, stopped);
        if (lost.IsCompletedSuccessfully)
        {
            // Up but useless, it would never be restarted by its supervisor.
            app.Lifetime.StopApplication();
            await stopped.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            throw new DatabaseUnavailableException("The embedded PostgreSQL has stopped, so the server stops too. Start it again.");
        }

        await stopped;
    }

    // Kestrel would take any other host name for every interface, so a mistyped "localhost" would open the server to the network.
    private static bool IsPlainAddress(string url) =>
        Uri.TryCreate(url.Replace("//*", "//0.0.0.0").Replace("//+", "//0.0.0.0"), UriKind.Absolute, out var parsed)
        && parsed is { Scheme: "http", PathAndQuery: "/" }
        && (parsed.HostNameType != UriHostNameType.Dns || parsed is { Host: "localhost", Port: > 0 });

    private static async Task WelcomeAsync(Call call, string site)
    {
        var name = call.Actor is "" ? "officer" : call.Actor;
        if (await new SignInLinks((await call.DatabaseAsync()).Source).WelcomeAsync(name, site, call.Cancellation) is { } link)
        {
            Tell($"Sign in once as the officer {name}: {link}");
        }
    }

    // With JSON logs, standard error is for a collector: it gets nothing else, and least of all a link.
    private static void Tell(string line)
    {
        if (WebSettings.From(Terminal.Variable).JsonLogs)
        {
            Console.WriteLine(TextTable.Plain(line));
        }
        else
        {
            Terminal.Tell(line);
        }
    }
}
