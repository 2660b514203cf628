namespace Ercot.Compliance.Ledger.Backups;

/// <summary>A whole backup and those made since it, in order. It is refused unless each starts within those before it.</summary>
internal sealed class BackupChain
{
    /// <param name="backups">In any order. Of two that end alike, the later in the list is taken as the newer.</param>
    public BackupChain(IEnumerable<BackupReader> backups)
    {
        // One that starts where it ends has only the users, and is newer than what it follows.
        Links = [.. backups.OrderBy(backup => (backup.Header.LedgerPosition, backup.Header.Since?.LedgerPosition == backup.Header.LedgerPosition))];

        // What ends before the newest whole backup adds nothing to it.
        Links.RemoveRange(0, Math.Max(0, Links.FindLastIndex(backup => backup.Header.Since is null)));
        foreach (var (backup, before) in Links.Zip(Links.Prepend(null)))
        {
            if (backup.Header.Since is { } since && since.LedgerPosition > (before?.Header.LedgerPosition ?? 0))
            {
                throw new RefusedException(
                    $"A link is missing. {backup.File} holds what came after position {since.LedgerPosition}, recorded {since.RecordedAt.Clock()}, "
                    + (before is null ? "and no whole backup was given." : $"and {before.File} ends at {before.Header.LedgerPosition}.")
                    + " Name every backup from a whole one on. Nothing was restored.");
            }
        }
    }

    public List<BackupReader> Links { get; }

    public RefusedException Damaged(string problem) => Links is [var only]
        ? only.Damaged(problem)
        : new($"The chain from {Links[0].File} to {Links[^1].File} is damaged: {problem} Nothing was restored.");
}
