using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace Ercot.Compliance.Web.Api;

/// <summary>The OpenAPI document as a page, so that reading it takes no script.</summary>
internal sealed class ReferencePage : LedgerPage
{
    public List<(string Method, string Path, OpenApiOperation Operation)> Operations { get; private set; } = [];

    public static string Fields(IDictionary<string, OpenApiMediaType>? content) => content?.Values.FirstOrDefault()?.Schema switch
    {
        { Items.Properties: { } fields } => $"[{{ {string.Join(", ", fields.Keys)} }}]",
        { Properties: { Count: > 0 } fields } => $"{{ {string.Join(", ", fields.Keys)} }}",
        _ => "",
    };

    public async Task OnGetAsync()
    {
        var provider = HttpContext.RequestServices.GetRequiredKeyedService<IOpenApiDocumentProvider>(ApiDocument.Name);
        Operations =
        [
            .. from path in (await provider.GetOpenApiDocumentAsync(Cancellation)).Paths
               from operation in path.Value.Operations!
               orderby path.Key
               select (operation.Key.Method, path.Key, operation.Value),
        ];
    }
}
