using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Ledger.Incidents;

namespace Ercot.Compliance.Web.Fleet;

/// <summary>A Resource on one day. It has no services when the question's QSE does not represent it then.</summary>
internal sealed record FleetRow(Resource Resource, IReadOnlyList<ServiceStatus> Services, IReadOnlyList<Incident> OpenIncidents)
{
    public static async Task<List<FleetRow>> LoadAsync(LedgerView view, Question question, CancellationToken cancellation)
    {
        var services = (await view.StatusAsync(question, cancellation)).ToLookup(status => status.Resource);
        var incidents = (await view.IncidentsAsync(question, IncidentState.Open, cancellation)).ToLookup(incident => incident.Resource);
        return (await view.ResourcesAsync(question, cancellation))
            .ConvertAll(tracked => new FleetRow(tracked.Resource, [.. services[tracked.Resource.Name]], [.. incidents[tracked.Resource.Name]]));
    }

    /// <summary>What <see cref="LoadAsync"/> would give for a question with these filters.</summary>
    public FleetRow For(Question question) => question is { Qse: null, Service: null } ? this : new(
        Resource,
        [.. Services.Where(status => Question.Fits(question.Qse, status.Qse) && (question.Service ?? status.Service) == status.Service)],
        [.. OpenIncidents.Where(incident =>
            Question.Fits(question.Qse, incident.Qse) && (question.Service ?? incident.Service) == incident.Service)]);
}
