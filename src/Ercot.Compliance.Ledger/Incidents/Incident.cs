using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Queries;

namespace Ercot.Compliance.Ledger.Incidents;

/// <summary>An incident entry with what has been done about it.</summary>
internal sealed record Incident(
    string Id,
    string Resource,
    string Qse,
    Service Service,
    Instant At,
    Reason Reason,
    string Rule,
    string Explanation,
    IReadOnlyList<Recipient> Notify,
    IncidentState State,
    IReadOnlyList<IncidentNote> Handling)
{
    public static Incident Of(Entry entry, IEnumerable<IncidentNote> notes)
    {
        var handling = notes.Where(note => note.IncidentId == entry.Id).ToList();
        return new(
            entry.Id, entry.Resource, entry.Qse, entry.Service, entry.At, entry.Reason, entry.Rule, entry.Explanation, Routing.For(entry),
            handling.LastOrDefault()?.State ?? IncidentState.Open, handling);
    }
}

internal static class IncidentQuery
{
    /// <summary>Oldest first.</summary>
    public static async Task<List<Incident>> IncidentsAsync(
        this LedgerView view, Question question, IncidentState? state, CancellationToken cancellation) =>
    [
        .. from tracked in await view.ResourcesAsync(question, cancellation)
           from entry in question.Pick(tracked.Document.Entries)
           where entry.Kind == EntryKind.Incident
           let incident = Incident.Of(entry, tracked.Document.Handling)
           where (state ?? incident.State) == incident.State
           orderby incident.At
           select incident,
    ];
}
