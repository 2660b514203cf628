using System.Net;

namespace Ercot.Compliance.Web.Hosting;

/// <summary>What the server takes from its surroundings.</summary>
internal sealed record WebSettings
{
    public const string DefaultUrls = "http://127.0.0.1:5080";

    private const string Prefix = "ERCOT_COMPLIANCE_";

    public string Urls { get; init; } = DefaultUrls;

    public long MostUploadBytes { get; init; } = 256L << 20;

    /// <summary>The reverse proxies whose X-Forwarded headers are believed.</summary>
    public IReadOnlyList<IPNetwork> Proxies { get; init; } = [];

    public bool JsonLogs { get; init; }

    public bool ExportsTraces { get; init; }

    public bool ExportsMetrics { get; init; }

    public CompanyProvider? Company { get; init; }

    public static WebSettings From(Func<string, string?> variable)
    {
        var settings = new WebSettings
        {
            Proxies = [.. (variable(Prefix + "PROXY") ?? "").Split([',', ' '], StringSplitOptions.RemoveEmptyEntries).Select(Network)],
            JsonLogs = variable(Prefix + "LOG") switch
            {
                null or "text" => false,
                "json" => true,
                _ => throw Refuse("LOG", "text or json"),
            },
            ExportsTraces = Exports("TRACES"),
            ExportsMetrics = Exports("METRICS"),
        };
        if (variable(Prefix + "UPLOAD_MB") is { } size)
        {
            settings = int.TryParse(size, out var megabytes) && megabytes > 0
                ? settings with { MostUploadBytes = (long)megabytes << 20 }
                : throw Refuse("UPLOAD_MB", "a whole number of megabytes");
        }

        return variable(Prefix + "OIDC_AUTHORITY") is not { } authority ? settings : settings with
        {
            Company = new(
                Uri.TryCreate(authority, UriKind.Absolute, out var url) && (url.Scheme == "https" || (url.Scheme == "http" && url.IsLoopback))
                    ? url
                    : throw Refuse("OIDC_AUTHORITY", "an https address"),
                variable(Prefix + "OIDC_CLIENT_ID") ?? throw Refuse("OIDC_CLIENT_ID", "the id that the provider gave this app"),
                variable(Prefix + "OIDC_CLIENT_SECRET"),
                variable(Prefix + "OIDC_CLAIM") ?? CompanyProvider.EmailClaim),
        };

        IPNetwork Network(string text) => IPNetwork.TryParse(text, out var network) ? network
            : IPAddress.TryParse(text, out var address) ? new(address, address.GetAddressBytes().Length * 8)
            : throw Refuse("PROXY", "IP addresses or networks such as 10.0.0.0/24, with commas between them");

        // With no address the exporter would choose one by itself.
        bool Exports(string signal) => (variable($"OTEL_EXPORTER_OTLP_{signal}_ENDPOINT") ?? variable("OTEL_EXPORTER_OTLP_ENDPOINT")) is not null
            && variable($"OTEL_{signal}_EXPORTER") != "none";

        RefusedException Refuse(string name, string expected) => new($"{Prefix}{name} is \"{variable(Prefix + name)}\". Expected {expected}.");
    }
}
