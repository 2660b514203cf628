using Microsoft.AspNetCore.Mvc.Filters;

namespace Ercot.Compliance.Web.Resources;

/// <summary>A page about the Resource in its address. Another QSE's is refused before any handler runs.</summary>
internal abstract class ResourcePart : LedgerPage
{
    public ScopedResource Resource { get; private set; } = null!;

    public string To(string part) => Address.ToResource(Resource.Name, part);

    public EvidenceList<T> List<T>(IReadOnlyList<T> rows) => new(this, rows);

    public override async Task OnPageHandlerExecutionAsync(PageHandlerExecutingContext context, PageHandlerExecutionDelegate next)
    {
        Resource = await Visit.Scope.ResourceAsync();
        await base.OnPageHandlerExecutionAsync(context, next);
    }
}
