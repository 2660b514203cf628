using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Ledger.Streams;

namespace Ercot.Compliance.Ledger.Notices;

/// <summary>A message to one recipient, as it goes out.</summary>
/// <param name="Cause">The id of an entry, a deadline or a report's revision.</param>
internal sealed record Notice(string Id, string Cause, string? Resource, string Qse, Recipient To, string Subject, string Body)
{
    public HistoryEntry? Entry { get; init; }

    /// <summary>The id of the notice that this one takes back.</summary>
    public string? Retracts { get; init; }

    public ReportReference? Report { get; init; }
}

internal enum Channel
{
    Webhook,
    Mail,
}

internal sealed record ReportReference(YearMonth Month, int Revision);

internal sealed record NoticeRaised(Notice Notice) : LedgerEvent;

/// <param name="State">The state that the attempt left the notice in.</param>
/// <param name="Reached">The ways by which it has arrived so far. Later attempts leave them out.</param>
internal sealed record NoticeAttempted(string NoticeId, NoticeState State, string Detail, IReadOnlyList<Channel> Reached) : LedgerEvent
{
    /// <summary>The addresses that have the mail while others are still to get it. Later attempts leave them out.</summary>
    public IReadOnlyList<string>? MailedTo { get; init; }
}

internal sealed record NoticeRetried(string NoticeId) : LedgerEvent;

/// <summary>What the entries feed was given. It brings the feed up to date with the Resource's entries as far as an instant.</summary>
internal sealed record EntriesAnnounced(Instant Through, IReadOnlyList<EntryChange> Changes) : LedgerEvent;

internal sealed record ContactRecorded(Contact Contact, Source Source) : LedgerEvent;
