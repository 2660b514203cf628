using Ercot.Compliance.Ledger.Changes;
using Ercot.Compliance.Ledger.Commands;

namespace Ercot.Compliance.Ledger.Importing;

/// <summary>What an import, a withdrawal or a change of rulebook did or, in a dry run, would do.</summary>
/// <param name="Commit">Null when nothing was recorded.</param>
/// <param name="ReportsChanged">Issued months that no longer read as they did.</param>
/// <param name="NotNotified">New entries that someone would have been told of, were they not old history.</param>
internal sealed record Recording(
    bool DryRun,
    long? Commit,
    Instant? RecordedAt,
    IReadOnlyList<EntryChange> Changes,
    IReadOnlyList<YearMonth> ReportsChanged,
    int NotNotified) : Outcome
{
    public IEnumerable<string> Notices => Deliveries.Select(delivery => delivery.NoticeId);

    public IReadOnlyList<SourceFile> Files { get; init; } = [];

    public IReadOnlyList<TableCount> Tables { get; init; } = [];

    /// <summary>A line for each capacity test whose result is new, other or withdrawn.</summary>
    public IReadOnlyList<string> CapacityTests { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The fact that was withdrawn, in words.</summary>
    public string? Voided { get; init; }
}
