using Ercot.Compliance.Domain.InForce.EnergyDeployment;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Changes;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Ledger.Telemetry;

namespace Ercot.Compliance.Ledger.Metering;

/// <summary>Keeps what Resources hold because of one another in step with the originals, so that a replay needs only one stream.</summary>
internal static class Derivations
{
    /// <summary>The changes, with those that follow from them. Most commits bear on no other Resource, and read nothing.</summary>
    public static async Task<List<ResourceChange>> FollowAsync(
        Commit commit, List<ResourceChange> changes, Rulebook rulebook, CancellationToken cancellation)
    {
        if (!changes.Exists(change => change.MayMove() || BearsOnOthers(change, rulebook)))
        {
            return changes;
        }

        var others = (await commit.Session.AllDocumentsAsync(cancellation)).ExceptBy(changes.Select(change => change.After.Id), other => other.Id);
        var all = await RenewAsync(commit, [.. changes, .. others.Select(ResourceChange.None)], rulebook, cancellation);
        return [.. all.Where((change, index) => index < changes.Count || change.Events.Count > 0)];
    }

    /// <param name="market">A change for every Resource, in the order in which they are returned.</param>
    public static async Task<List<ResourceChange>> RenewAsync(
        Commit commit, List<ResourceChange> market, Rulebook rulebook, CancellationToken cancellation)
    {
        var resources = market.Select(change => change.After).Judged(rulebook);
        var (changes, sources) = (market.ToDictionary(change => change.After.Id), new Dictionary<string, ILookup<string, Source>>());
        var groups = new GroupIntervals(commit.Session, changes, resources);
        await groups.CheckAsync(cancellation);
        var due = DerivedFacts.In(resources).ToLookup(derived => StreamKeys.Resource(derived.Taker.Name));
        List<ResourceChange> renewed = [];
        foreach (var change in market)
        {
            var (id, held) = (change.After.Id, change.After.Record.Facts.ButDeployments.Where(fact => fact.DerivedFrom() is not null).ToHashSet());
            var gone = held.Select(fact => fact.Key()).Except(due[id].Select(derived => derived.Fact.Key()));
            List<LedgerEvent> news = [.. gone.Select(key => new FactVoided(key))];
            foreach (var derived in due[id].Where(derived => !held.Contains(derived.Fact)))
            {
                news.Add(new FactRecorded(derived.Fact, await SourceAsync(StreamKeys.Resource(derived.Giver.Name), derived.Key)));
            }

            news.AddRange(await groups.NewsAsync(change, cancellation));
            List<LedgerEvent> events = [.. change.Events, .. news.Select(@event => commit.Append(id, @event))];
            renewed.Add(news.Count == 0 ? change : ResourceChange.Of(
                change.Before, events, rulebook, await commit.Session.ToRescoreAsync(change.Before, events, cancellation)));
        }

        return renewed;

        async Task<Source> SourceAsync(string stream, string key)
        {
            if (!sources.TryGetValue(stream, out var rows))
            {
                sources[stream] = rows = (await commit.Session.EventsAsync(stream, long.MaxValue, cancellation)).Concat(changes[stream].Events)
                    .OfType<FactRecorded>().ToLookup(row => row.Fact.Key(), row => row.Source);
            }

            return rows[key].Last();
        }
    }

    private static bool BearsOnOthers(ResourceChange change, Rulebook rulebook) =>
        Resource.From(change.After.Record, rulebook) is { } resource && change.Events.Any(@event => @event switch
        {
            FactRecorded recorded => DerivedFacts.MayFollowFrom(resource, recorded.Fact),
            FactVoided voided => DerivedFacts.MayFollowFrom(resource, change.Before.Record.Facts.First(fact => fact.Key() == voided.Key)),
            IntervalsMeasured => IrrGroups.IsMember(resource.Record) || IrrGroups.IsGroup(resource.Record),
            _ => false,
        });
}
