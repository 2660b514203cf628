using Ercot.Compliance.Domain.CapacityTests;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Audit;
using Ercot.Compliance.Ledger.CapacityTests;
using Ercot.Compliance.Ledger.Changes;
using Ercot.Compliance.Ledger.Commands;
using Ercot.Compliance.Ledger.Importing;
using Ercot.Compliance.Ledger.Metering;
using Ercot.Compliance.Ledger.Notices;
using Ercot.Compliance.Ledger.Reporting;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Rulebooks;
using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Ledger.Telemetry;
using Marten;
using Wolverine;

namespace Ercot.Compliance.Ledger.Upgrades;

/// <summary>Brings a ledger of an earlier format to this one, in one transaction. It adds events only where something has changed.</summary>
public sealed record UpgradeLedger : Command, IYields<Upgraded>;

/// <param name="Effect">Null when another process has done it meanwhile.</param>
internal sealed record Upgraded(int FromFormat, Recording? Effect) : Outcome;

public static class UpgradeLedgerHandler
{
    public static async Task<Outcome> Handle(
        UpgradeLedger command, IDocumentSession session, IMessageBus bus, LedgerSettings settings, CancellationToken cancellation)
    {
        var (commit, format) = await Commit.BeginInAnyFormatAsync(session, command.Actor, $"Upgrade to format {LedgerSchema.Format}", cancellation);
        if (format == LedgerSchema.Format)
        {
            return new Upgraded(format, null);
        }

        if ((await ChainCheck.RunAsync(session.Connection, null, cancellation)).Findings.FirstOrDefault() is { } damage)
        {
            throw new RefusedException(
                $"The events of {damage.Stream} are damaged, and an upgrade would tell people of verdicts drawn from them. {damage.Problem}\n"
                + "Nothing was changed. The earlier release still opens this ledger, and this one restores its backups.");
        }

        await session.Connection.ExecuteAsync(BlockTable.Definition, [], cancellation);
        var rulebook = await CompleteRulebookAsync(commit, cancellation);
        var changes = await JudgeAnewAsync(commit, rulebook, cancellation);
        LedgerSchema.SetFormat(session, LedgerSchema.Format);
        var resources = changes.Select(change => change.After).Judged(rulebook);
        var consequences = new Consequences(commit, bus, settings.Clock, rulebook, rulebook)
        {
            IsCorrection = true,
            AlteredReports = await IssuedReports.NoLongerAsFrozenAsync(session, resources, rulebook, cancellation),
            AlteredTests = CapacityTestsOf(resources, settings.Clock),
        };
        var effect = await consequences.FinishAsync("upgrade", changes, [], cancellation);
        if (effect.Commit is null)
        {
            await session.SaveChangesAsync(cancellation);
        }

        return new Upgraded(format, effect) { Deliveries = effect.Deliveries };
    }

    /// <summary>The values that the stored copy lacks are stored too, so that no later release can change them.</summary>
    private static async Task<Rulebook> CompleteRulebookAsync(Commit commit, CancellationToken cancellation)
    {
        var stored = (await commit.Session.AdoptionsAsync(long.MaxValue, cancellation))[^1];
        var complete = stored.Rulebook.Completed();
        if (!ReferenceEquals(complete, stored.Rulebook))
        {
            commit.Append(StreamKeys.Rulebook, stored with { Rulebook = complete });
        }

        return complete;
    }

    /// <summary>Each change is from what the earlier release decided. Issued reports are compared apart, with what was frozen.</summary>
    private static async Task<List<ResourceChange>> JudgeAnewAsync(Commit commit, Rulebook rulebook, CancellationToken cancellation)
    {
        var session = commit.Session;
        List<ResourceChange> changes = [];
        Dictionary<string, IEnumerable<Entry>> earlier = [];
        foreach (var stream in await session.StreamsAsync(StreamKeys.ResourcePrefix, cancellation))
        {
            var events = await session.EventsAsync(stream, long.MaxValue, cancellation);
            earlier[stream] = await EarlierVerdicts.LoadAsync(session, stream, events, cancellation);
            var replayed = ResourceDocument.Empty(stream).Apply(events, rulebook);
            await session.Connection.StoreAsync([ResourceRow.Of(replayed)], cancellation);

            var measured = await TelemetrySummaries.MeasureAnewAsync(session, replayed.Record, events, cancellation);
            var appended = measured.ConvertAll(@event => commit.Append(stream, @event));
            changes.Add(appended.Count == 0 ? ResourceChange.None(replayed) : ResourceChange.Of(replayed, appended, rulebook));
        }

        return (await Derivations.RenewAsync(commit, changes, rulebook, cancellation)).ConvertAll(change =>
            change with { Before = change.After with { Entries = [.. earlier[change.After.Id]] }, From = Instant.MaxValue });
    }

    /// <summary>No earlier result of a capacity test is stored. So notices that no longer follow are retracted, and recent findings told.</summary>
    private static List<TestsChange> CapacityTestsOf(List<Resource> market, IClock clock)
    {
        var recent = clock.Today().PlusDays(-Announcements.RecentDays).Start();
        return
        [
            .. from tests in JudgedTests.Of(market, new(null, null), market).GroupBy(test => test.Resource)
               select new TestsChange(tests.Key, [.. tests.Where(test => test.At < recent)], [.. tests]),
        ];
    }
}
