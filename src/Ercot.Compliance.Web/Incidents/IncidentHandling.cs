using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Ledger.Incidents;

namespace Ercot.Compliance.Web.Incidents;

internal static class IncidentHandling
{
    public static Task<List<Incident>> IncidentsAsync(this Visit visit) =>
        visit.Scope.ListAsync((view, question) => view.IncidentsAsync(question, visit.Address.Choice<IncidentState>("state"), visit.Cancellation));

    /// <summary>The states that the user may put an incident in.</summary>
    public static IncidentState[] IncidentMoves(this Visit visit) => visit.User.Role switch
    {
        Role.Officer => [IncidentState.Acknowledged, IncidentState.Disputed, IncidentState.Closed],
        Role.Qse => [IncidentState.Acknowledged, IncidentState.Disputed],
        _ => [],
    };

    public static async Task<Incident> HandleAsync(this Visit visit, IncidentState state, string? note) => visit.IncidentMoves().Contains(state)
        ? (await visit.RunAsync(new HandleIncident(visit.Address.Text("id") ?? "", state, note) { OnlyQse = visit.User.Qse })).Incident
        : throw new BadHttpRequestException($"Your role cannot mark an incident as {state.Name()}.", StatusCodes.Status403Forbidden);
}
