using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;

namespace Ercot.Compliance.Web.Tests.Sites;

/// <summary>A method and a pattern from the running app's own route table, so that no route can be missed.</summary>
internal sealed record Route(string Method, RouteEndpoint Endpoint)
{
    public string Pattern => "/" + Endpoint.RoutePattern.RawText!.TrimStart('/');

    public bool IsApi => Pattern.StartsWith("/api/", StringComparison.Ordinal);

    public static List<Route> AllOf(Site site) =>
    [
        .. from endpoint in site.Get<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
           from method in endpoint.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods ?? ["GET", "POST"]
           select new Route(method, endpoint),
    ];

    /// <summary>The route with likely values in it. An optional part is there only when a value is given for it.</summary>
    public string Address(params (string Name, string Value)[] values) => "/" + string.Join('/', Endpoint.RoutePattern.PathSegments
        .Select(segment => string.Concat(segment.Parts.Select(part => part switch
        {
            RoutePatternParameterPart parameter =>
                values.FirstOrDefault(value => value.Name == parameter.Name).Value ?? (parameter.IsOptional ? "" : Likely(parameter.Name)),
            RoutePatternLiteralPart literal => literal.Content,
            _ => ((RoutePatternSeparatorPart)part).Content,
        })))).TrimEnd('/');

    public override string ToString() => $"{Method} {Pattern}";

    private static string Likely(string name) => name switch
    {
        "resource" => "OWN_UNIT",
        "month" => "2024-03",
        "day" => "2024-03-15",
        "table" => "events",
        "documentName" => "v1",
        _ => "1",
    };
}
