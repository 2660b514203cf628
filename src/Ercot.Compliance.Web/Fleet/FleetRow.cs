using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Incidents;

namespace Ercot.Compliance.Web.Fleet;

/// <summary>A Resource on one day. It has no services when the question's QSE does not represent it then.</summary>
/// <param name="Unhandled">The open incidents of every day, later ones too, so that the row can be moved to any.</param>
internal sealed record FleetRow(Resource Resource, LocalDate Day, IReadOnlyList<ServiceStatus> Services, IReadOnlyList<Incident> Unhandled)
{
    private static readonly LocalDate LastDay = new(9998, 12, 31);

    public IEnumerable<Incident> OpenIncidents => Unhandled.TakeWhile(incident => incident.At < Day.End());

    public static async Task<List<FleetRow>> LoadAsync(LedgerView view, Question question, CancellationToken cancellation)
    {
        var services = (await view.StatusAsync(question, cancellation)).ToLookup(status => status.Resource);
        var incidents = (await view.IncidentsAsync(question with { AsOf = LastDay }, IncidentState.Open, cancellation))
            .ToLookup(incident => incident.Resource);
        return (await view.ResourcesAsync(question, cancellation)).ConvertAll(tracked =>
            new FleetRow(tracked.Resource, question.AsOf, [.. services[tracked.Resource.Name]], [.. incidents[tracked.Resource.Name]]));
    }

    /// <summary>What <see cref="LoadAsync"/> would give for the question, from a row that was loaded with no filter.</summary>
    public FleetRow For(Question question)
    {
        var day = question.AsOf;
        return day == Day && question is { Qse: null, Service: null } ? this : new(
            Resource,
            day,
            [
                .. from status in Services
                   where Fits(Resource.QseAtEndOf(day), status.Service)
                   select day == Day ? status : ServiceStatus.Of(Evaluation.AsOf(Resource, status.Service, day), day),
            ],
            [.. Unhandled.Where(incident => Fits(incident.Qse, incident.Service))]);

        bool Fits(string qse, Service service) => Question.Fits(question.Qse, qse) && (question.Service ?? service) == service;
    }
}
