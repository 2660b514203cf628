using Ercot.Compliance.Domain.InForce.EnergyDeployment;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Changes;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Streams;

namespace Ercot.Compliance.Ledger.Metering;

/// <summary>Keeps each Resource's copies of its QSE's periods in step with the originals, so that a replay needs only its own stream.</summary>
internal static class SharedPeriods
{
    /// <summary>The changes, with those that follow from them. Most commits bear on no such period, and read nothing.</summary>
    public static async Task<List<ResourceChange>> FollowAsync(
        Commit commit, List<ResourceChange> changes, Rulebook rulebook, CancellationToken cancellation)
    {
        if (!changes.Exists(change => change.MayMove() || ChangesOriginals(change)))
        {
            return changes;
        }

        var others = (await commit.Session.AllDocumentsAsync(cancellation)).ExceptBy(changes.Select(change => change.After.Id), other => other.Id);
        var all = await ShareAsync(commit, [.. changes, .. others.Select(ResourceChange.None)], rulebook, cancellation);
        return [.. all.Where((change, index) => index < changes.Count || change.Events.Count > 0)];
    }

    /// <param name="market">A change for every Resource, in the order in which they are returned.</param>
    public static async Task<List<ResourceChange>> ShareAsync(
        Commit commit, List<ResourceChange> market, Rulebook rulebook, CancellationToken cancellation)
    {
        var originals = await OriginalsAsync(commit, market, rulebook, cancellation);
        List<ResourceChange> shared = [];
        foreach (var change in market)
        {
            var news = News(change.After.Record, originals, rulebook).ConvertAll(@event => commit.Append(change.After.Id, @event));
            List<LedgerEvent> events = [.. change.Events, .. news];
            shared.Add(news.Count == 0 ? change : ResourceChange.Of(
                change.Before, events, rulebook, await commit.Session.ToRescoreAsync(change.Before, events, cancellation)));
        }

        return shared;
    }

    private static bool ChangesOriginals(ResourceChange change) =>
        !QsePeriods.RecordedIn(change.Before.Record).SequenceEqual(QsePeriods.RecordedIn(change.After.Record));

    private static async Task<List<Original>> OriginalsAsync(
        Commit commit, List<ResourceChange> market, Rulebook rulebook, CancellationToken cancellation)
    {
        List<Original> originals = [];
        foreach (var change in market.Where(change => QsePeriods.RecordedIn(change.After.Record).Any()))
        {
            var giver = Resource.From(change.After.Record, rulebook)!;
            var recorded = (await commit.Session.EventsAsync(change.After.Id, long.MaxValue, cancellation)).Concat(change.Events)
                .OfType<FactRecorded>().ToList();
            originals.AddRange(
                QsePeriods.RecordedIn(giver.Record).Select(period => new Original(giver, period, recorded.Last(row => row.Fact == period).Source)));
        }

        return originals;
    }

    private static List<LedgerEvent> News(ResourceRecord record, List<Original> originals, Rulebook rulebook)
    {
        var held = record.Facts.OfType<OperatingPeriod>().Where(period => period.SharedBy is not null).ToList<Fact>();
        List<FactRecorded> due = originals.Count == 0 || Resource.From(record, rulebook) is not { } taker ? [] :
        [
            .. from original in originals
               let copy = QsePeriods.Copy(original.Period, original.Giver, taker)
               where copy is not null
               select new FactRecorded(copy, original.Source),
        ];
        var gone = held.Select(copy => copy.Key()).Except(due.Select(row => row.Fact.Key()));
        return [.. gone.Select(key => new FactVoided(key)), .. due.Where(row => !held.Contains(row.Fact))];
    }

    private sealed record Original(Resource Giver, OperatingPeriod Period, Source Source);
}
