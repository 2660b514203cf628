using System.Net;

namespace Ercot.Compliance.Web.Hosting;

/// <summary>What the server takes from its surroundings.</summary>
internal sealed record WebSettings
{
    public const string DefaultUrls = "http://127.0.0.1:5080";

    private const string Prefix = "ERCOT_COMPLIANCE_";

    public string Urls { get; init; } = DefaultUrls;

    public long MostUploadBytes { get; init; } = 256L << 20;

    /// <summary>A reverse proxy whose X-Forwarded headers are believed. One on loopback always is.</summary>
    public IPAddress? Proxy { get; init; }

    public CompanyProvider? Company { get; init; }

    public static WebSettings From(Func<string, string?> variable)
    {
        var settings = new WebSettings();
        if (variable(Prefix + "UPLOAD_MB") is { } size)
        {
            settings = int.TryParse(size, out var megabytes) && megabytes > 0
                ? settings with { MostUploadBytes = (long)megabytes << 20 }
                : throw Refuse("UPLOAD_MB", "a whole number of megabytes");
        }

        if (variable(Prefix + "PROXY") is { } proxy)
        {
            settings = settings with { Proxy = IPAddress.TryParse(proxy, out var address) ? address : throw Refuse("PROXY", "an IP address") };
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

        RefusedException Refuse(string name, string expected) => new($"{Prefix}{name} is \"{variable(Prefix + name)}\". Expected {expected}.");
    }
}
