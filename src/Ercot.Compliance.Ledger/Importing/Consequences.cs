using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.CapacityTests;
using Ercot.Compliance.Ledger.Changes;
using Ercot.Compliance.Ledger.Dispatch;
using Ercot.Compliance.Ledger.Notices;
using Ercot.Compliance.Ledger.Reporting;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Streams;
using Wolverine;

namespace Ercot.Compliance.Ledger.Importing;

/// <summary>What follows from any change of facts or rulebook, in the same commit: notices, retractions and flags on issued reports.</summary>
internal sealed class Consequences(Commit commit, IMessageBus bus, IClock clock, Rulebook rulebookBefore, Rulebook rulebookAfter)
{
    public bool DryRun { get; init; }

    /// <summary>People are told of what a correction causes, however long ago it took effect.</summary>
    public bool IsCorrection { get; init; }

    public LocalDate? NotifyFrom { get; init; }

    /// <summary>The days of ERCOT's files that the commit records or withdraws.</summary>
    public IReadOnlyList<DayEvent> Disclosed { get; init; } = [];

    /// <summary>Issued months that read otherwise for another cause than the changes, such as a mended rule.</summary>
    public IReadOnlyList<YearMonth> AlteredReports { get; init; } = [];

    /// <summary>The same for capacity tests.</summary>
    public IReadOnlyList<TestsChange> AlteredTests { get; init; } = [];

    public async Task<Recording> FinishAsync(
        string action, IReadOnlyList<ResourceChange> changes, IReadOnlyList<SourceFile> files, CancellationToken cancellation)
    {
        var now = clock.GetCurrentInstant();
        var market = await MarketChange.LoadAsync(commit.Session, changes, rulebookBefore, rulebookAfter, cancellation);
        var tested = market?.ChangedTests() ?? AlteredTests;
        var streams = changes.Select(change => StreamKeys.NoticesPrefix + change.After.Id)
            .Union(tested.Select(change => StreamKeys.ResourceNotices(change.Resource)));
        var outbox = await Outbox.OpenAsync(commit, streams, cancellation);
        var tellFrom = IsCorrection ? Instant.MinValue : (NotifyFrom ?? now.Day().PlusDays(-Announcements.RecentDays)).Start();
        var notNotified = changes.Sum(change => Announcements.Make(outbox, change.Before, change.After, now, tellFrom));
        var tests = tested.SelectMany(change => CapacityNotices.Make(outbox, change, tellFrom, now)).ToList();
        var issued = await IssuedReports.LoadAsync(commit.Session, long.MaxValue, cancellation);
        var altered = await issued.AlteredAsync(commit.Session, changes, market, rulebookBefore, rulebookAfter, Disclosed, cancellation);
        List<YearMonth> reports = [.. altered.Union(AlteredReports)];
        issued.Flag(commit, reports);

        var saved = !DryRun && !commit.IsEmpty;
        if (saved)
        {
            await QualificationProjection.ApplyAsync(commit, changes.Select(change => change.Fold).OfType<Fold>(), cancellation);
            await outbox.PostAsync(bus);
            await commit.SaveAsync(action, files, cancellation);
        }

        return new(
            DryRun, saved ? commit.Stamp.Commit : null, saved ? commit.Stamp.RecordedAt : null,
            [.. changes.SelectMany(change => EntryChange.Between(change.Before.Entries.UpTo(now), change.After.Entries.UpTo(now)))],
            reports, notNotified)
        {
            Deliveries = outbox.Deliveries,
            CapacityTests = tests,
        };
    }
}
