using System.Net;
using ForwardedHeaders = Microsoft.AspNetCore.HttpOverrides.ForwardedHeaders;

namespace Ercot.Compliance.Web.Hosting;

/// <summary>Takes the client's address, scheme and host from the proxies that the operator names, and from nobody else.</summary>
internal static class Proxies
{
    public static void UseProxies(this IApplicationBuilder app, IReadOnlyList<IPNetwork> proxies)
    {
        // The middleware takes an empty list to mean everyone.
        if (proxies.Count == 0)
        {
            return;
        }

        var forwarding = new ForwardedHeadersOptions
        {
            ForwardedHeaders = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto | ForwardedHeaders.XForwardedHost,
            ForwardLimit = null,
        };
        forwarding.KnownProxies.Clear();
        forwarding.KnownIPNetworks.Clear();
        foreach (var proxy in proxies)
        {
            forwarding.KnownIPNetworks.Add(proxy);
        }

        app.UseForwardedHeaders(forwarding);
    }
}
