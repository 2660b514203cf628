using Ercot.Compliance.Domain.Evidence;

namespace Ercot.Compliance.Web.Resources;

internal sealed class FactsPage : ResourcePart
{
    public Paged<FactEvidence> Facts { get; private set; } = null!;

    public IReadOnlyList<FactEvidence> Withdrawn { get; private set; } = [];

    public async Task OnGetAsync()
    {
        Facts = Paging.Of(Address, (await Resource.FactsAsync()).AsEnumerable().Reverse());
        Withdrawn = (await Resource.ExplainAsync()).Withdrawn;
    }
}
