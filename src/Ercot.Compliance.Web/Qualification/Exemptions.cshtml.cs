using Ercot.Compliance.Domain.Draft.Exemptions;

namespace Ercot.Compliance.Web.Qualification;

internal sealed class ExemptionsPage : LedgerPage
{
    /// <summary>Qualified services only, the term that ends first at the top.</summary>
    public Paged<ExemptionOutlook> Outlooks { get; private set; } = null!;

    public async Task OnGetAsync() => Outlooks = Paging.Of(
        Address,
        (await Visit.Scope.ListAsync((view, question) => view.ExemptionAsync(question, Cancellation)))
            .Where(outlook => outlook is { State: State.Qualified, Reason: not Reason.NoExemption })
            .Where(outlook => outlook.Resource.Contains(Address.Text("q") ?? "", StringComparison.OrdinalIgnoreCase))
            .OrderBy(outlook => outlook.ValidThrough));
}
