namespace Ercot.Compliance.Ledger.Streams;

/// <summary>When and by whom something was recorded. Commits are numbered from 1, and their times strictly increase.</summary>
/// <param name="Reason">Given with a correction, a withdrawal or a change of rulebook.</param>
internal sealed record Stamp(long Commit, Instant RecordedAt, string Actor, string? Reason)
{
    public static Stamp NotRecorded { get; } = new(0, NodaConstants.UnixEpoch, "", null);
}

internal abstract record LedgerEvent
{
    public Stamp Stamp { get; init; } = Stamp.NotRecorded;
}

/// <summary>The last event of a stream, and the hash that covers it and all before it.</summary>
internal sealed record StreamHead(string Stream, long Version, string Hash);

/// <summary>Closes a commit. It lists the new head of every stream written, so the ledger stream's hash covers them all.</summary>
internal sealed record Committed(string Action, IReadOnlyList<SourceFile> Files, IReadOnlyList<StreamHead> Heads) : LedgerEvent;
