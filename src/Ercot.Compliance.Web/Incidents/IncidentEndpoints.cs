using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Ledger.Incidents;

namespace Ercot.Compliance.Web.Incidents;

internal sealed record NoteBody(string? Note = null);

public static class IncidentEndpoints
{
    [WolverineGet("/api/v1/incidents")]
    [Answers<Incident[]>("Incidents and what was done about them, oldest first.", Takes.Question, "state from", Takes.Rows)]
    public static Task<IResult> List(HttpContext http) => http.RowsAsync(IncidentHandling.IncidentsAsync);

    [WolverinePost("/api/v1/incidents/{id}/acknowledge"), PostedBy(Role.Officer, Role.Qse)]
    [Answers<Incident>("Records that an incident has been seen.", Body = typeof(NoteBody))]
    public static Task<IResult> Acknowledge(HttpContext http) => HandleAsync(http, IncidentState.Acknowledged);

    [WolverinePost("/api/v1/incidents/{id}/dispute"), PostedBy(Role.Officer, Role.Qse)]
    [Answers<Incident>("Records that an incident is disputed. It needs a note, and changes no verdict.", Body = typeof(NoteBody))]
    public static Task<IResult> Dispute(HttpContext http) => HandleAsync(http, IncidentState.Disputed);

    [WolverinePost("/api/v1/incidents/{id}/close")]
    [Answers<Incident>("Records that nothing more is to be done about an incident.", Body = typeof(NoteBody))]
    public static Task<IResult> Close(HttpContext http) => HandleAsync(http, IncidentState.Closed);

    private static Task<IResult> HandleAsync(HttpContext http, IncidentState state) =>
        http.AnswerAsync(async visit => await visit.HandleAsync(state, (await visit.BodyAsync<NoteBody>()).Note));
}
