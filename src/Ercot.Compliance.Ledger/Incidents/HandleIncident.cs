using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Ledger.Changes;
using Ercot.Compliance.Ledger.Commands;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Streams;
using Marten;

namespace Ercot.Compliance.Ledger.Incidents;

/// <summary>Acknowledges, disputes or closes an incident. No verdict depends on it.</summary>
public sealed record HandleIncident : Command, IYields<IncidentUpdated>
{
    internal HandleIncident(string incidentId, IncidentState state, string? note) => (IncidentId, State, Note) = (incidentId, state, note);

    internal string IncidentId { get; }

    internal IncidentState State { get; }

    internal string? Note { get; }

    /// <summary>The QSE that the actor is confined to. Another's incident is then as if it did not exist.</summary>
    internal string? OnlyQse { get; init; }
}

internal sealed record IncidentUpdated(Incident Incident) : Outcome;

public static class HandleIncidentHandler
{
    public static async Task<Outcome> Handle(
        HandleIncident command, IDocumentSession session, LedgerSettings settings, CancellationToken cancellation)
    {
        var note = Reasons.Optional(command.Note);
        if (command.State == IncidentState.Disputed && note is null)
        {
            throw new RefusedException("A dispute needs a note that says what is disputed.");
        }

        var commit = await Commit.BeginAsync(session, command.Actor, null, cancellation);
        var stream = await session.Connection.StreamOfEntryAsync(command.IncidentId, cancellation);
        var document = stream is null ? null : await session.DocumentAsync(stream, cancellation);
        var entry = document?.Entries.UpTo(settings.Clock.GetCurrentInstant()).FirstOrDefault(entry => entry.Id == command.IncidentId);
        if (document is null || entry is not { Kind: EntryKind.Incident } || !Queries.Question.Fits(command.OnlyQse, entry.Qse))
        {
            throw new NotFoundException($"There is no incident {command.IncidentId}.");
        }

        var incident = Incident.Of(entry, document.Handling);
        if (incident.Handling is [.., var last] && (last.State, last.Note, last.Actor) == (command.State, note, command.Actor))
        {
            return new IncidentUpdated(incident);
        }

        if (incident.State == IncidentState.Closed)
        {
            throw new RefusedException($"Incident {entry.Id} is closed.");
        }

        commit.Append(document.Id, new IncidentHandled(entry.Id, command.State, note));
        await QualificationProjection.ApplyAsync(commit, [], cancellation);
        await commit.SaveAsync("incident", cancellation);
        return new IncidentUpdated(
            Incident.Of(entry, [.. incident.Handling, new(entry.Id, command.State, note, command.Actor, commit.Stamp.RecordedAt)]));
    }
}
