using Ercot.Compliance.Ledger.Streams;
using Npgsql;

namespace Ercot.Compliance.Ledger.Audit;

/// <summary>The commit at which a checkpoint or a backup ends, and from which later work can start.</summary>
/// <param name="Hash">The head of the ledger stream. A backup of format 1 does not give it.</param>
internal sealed record Landmark(long LedgerPosition, Instant RecordedAt, string? Hash)
{
    /// <summary>The place of that commit in the order of events; null if the ledger has no such commit, or another of its number.</summary>
    public async Task<long?> FindAsync(NpgsqlConnection connection, CancellationToken cancellation) =>
        await connection.CommitAsync(LedgerPosition, cancellation) is var (sequence, stamp, hash) && stamp?.RecordedAt == RecordedAt
        && (Hash ?? hash) == hash
            ? sequence
            : null;
}
