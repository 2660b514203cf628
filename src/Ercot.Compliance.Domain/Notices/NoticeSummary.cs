using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.Notices;

internal enum NoticeState
{
    Pending,
    Delivered,

    /// <summary>Given up on, until someone retries it.</summary>
    Failed,
}

/// <summary>A notice and what became of it.</summary>
/// <param name="Cause">The id of the entry, or the issued report, that it tells of.</param>
/// <param name="Detail">Where it was delivered, or why the last attempt failed.</param>
internal sealed record NoticeSummary(
    string Id,
    string Cause,
    string? Resource,
    string Qse,
    Recipient To,
    string Subject,
    bool Retraction,
    Instant RaisedAt,
    NoticeState State,
    int Attempts,
    Instant? DeliveredAt,
    string? Detail);
