using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Incidents;

namespace Ercot.Compliance.Web.Fleet;

internal sealed class FleetPage : LedgerPage
{
    public const int MostInPanel = 4;

    public List<FleetRow> All { get; private set; } = [];

    public List<(Concern Concern, List<ServiceStatus> Services)> Attention { get; private set; } = [];

    /// <summary>Newest first.</summary>
    public List<Incident> OpenIncidents { get; private set; } = [];

    public List<Service> Columns { get; private set; } = [];

    public Paged<FleetRow> Grid { get; private set; } = null!;

    public static Filter[] Filters { get; } =
    [
        new("q", "Search", "search"),
        Filter.Qse,
        Filter.Service,
        Filter.Of<State>("state", "State"),
        new("show", "Attention") { Choices = [("", "All"), .. Concern.All.Select(concern => (concern.Name, concern.Title))] },
    ];

    public async Task OnGetAsync()
    {
        var rows = await Visit.Scope.FleetAsync();
        All = rows.FindAll(row => row.Services.Count > 0);
        var services = All.SelectMany(row => row.Services).ToList();
        Columns = [.. services.Select(status => status.Service).Distinct().Order()];
        Attention = [.. Concern.All.Select(concern =>
            (concern, services.Where(status => concern.Why(status) is not null).OrderBy(concern.Order).ToList()))];
        OpenIncidents = [.. rows.SelectMany(row => row.OpenIncidents).OrderByDescending(incident => incident.At)];

        var (search, state) = (Address.Text("q") ?? "", Address.Choice<State>("state"));
        var shown = Concern.All.FirstOrDefault(concern => concern.Name == Address.Text("show"));
        Grid = Paging.Of(Address, All.Where(row => row.Services.Any(status =>
            (status.Resource.Contains(search, StringComparison.OrdinalIgnoreCase) || status.Qse.Contains(search, StringComparison.OrdinalIgnoreCase))
            && (state ?? status.State) == status.State
            && (shown is null || shown.Why(status) is not null))));
    }
}
