using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Ledger.Incidents;

namespace Ercot.Compliance.Cli.Notices;

internal static class IncidentsVerb
{
    private static readonly Option<IncidentState?> InState = Flags.Choice<IncidentState>("--state", "Only incidents in this state.");

    private static readonly Argument<string> Id = new("ID") { Description = "The incident's id, as incidents lists it." };

    private static readonly Option<string?> Note = Flags.Text("--note", "TEXT", "What was found or done.");

    public static Verb Create() => new Verb(
        "incidents",
        "List incidents, or acknowledge, dispute or close one. That never changes a verdict.",
        "incidents --state open --from 2024-01-01",
        "incidents dispute 3f9c01d2a4b7e655 --note \"The meter was under repair\"")
        .Taking([Flags.OptionalResource, InState, Flags.From, Flags.Qse, Flags.Service, .. Answers.Rows.Options, .. Flags.Query])
        .Taking(
            Handling("acknowledge", "Record that an incident has been seen.", IncidentState.Acknowledged),
            Handling("dispute", "Record that an incident is disputed. It needs --note.", IncidentState.Disputed),
            Handling("close", "Record that nothing more is to be done about an incident.", IncidentState.Closed))
        .Doing(async call =>
        {
            var rows = await (await call.ViewAsync()).IncidentsAsync(call.Question, call.Get(InState), call.Cancellation);
            Answers.Rows.WriteRows(call, rows, "No incidents.", Layout(rows));
        });

    private static Verb Handling(string name, string description, IncidentState state) =>
        new Verb(name, description, $"incidents {name} 3f9c01d2a4b7e655 --note \"The meter was under repair\"")
            .Taking([Id, Note, .. Answers.Summary.Options, .. Flags.Writing])
            .Doing(async call =>
            {
                var incident = (await call.RunAsync(new HandleIncident(call.Get(Id)!, state, call.Get(Note)) { Actor = call.Actor })).Incident;
                Answers.Summary.Write(call, incident, writer => TextTable.Write(writer, Layout([incident])));
            });

    private static Table Layout(List<Incident> rows) => Table.Of(
        rows, ("Id", row => row.Id), ("On", row => row.At.Day()), ("Resource", row => row.Resource), ("Service", row => row.Service),
        ("Reason", row => row.Reason), ("State", row => row.State)) with
    {
        Notes = rows.ConvertAll(row => row.Explanation + string.Concat(row.Handling.Select(note =>
            $" [{note.State.Name()} by {note.Actor} on {note.RecordedAt.Day().Iso()}{(note.Note is null ? "" : ": " + note.Note)}]"))),
    };
}
