namespace Ercot.Compliance.Domain.Notices;

internal enum IncidentState
{
    Open,
    Acknowledged,
    Disputed,
    Closed,
}

/// <summary>What someone did about an incident. It never changes a verdict.</summary>
internal sealed record IncidentNote(string IncidentId, IncidentState State, string? Note, string Actor, Instant RecordedAt);
