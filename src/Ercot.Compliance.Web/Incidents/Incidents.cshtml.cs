using Ercot.Compliance.Ledger.Incidents;

namespace Ercot.Compliance.Web.Incidents;

internal sealed class IncidentsPage : LedgerPage
{
    public Paged<Incident> Incidents { get; private set; } = null!;

    public async Task OnGetAsync() => Incidents = Paging.Of(Address, (await Visit.IncidentsAsync()).AsEnumerable().Reverse());
}
