using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Changes;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Ledger.Telemetry;

namespace Ercot.Compliance.Ledger.Dispatch;

/// <summary>The part of an import that records disclosed days, and the listings that they change.</summary>
internal sealed class DisclosureImport(Commit commit)
{
    private readonly List<DayEvent> events = [];
    private readonly Dictionary<string, Sourced<Fact>> listings = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<(ResourceDocument Before, List<LedgerEvent> Events, List<IntervalsMeasured> Rescored)> relistings = [];

    public IReadOnlyList<DayEvent> Events => events;

    private IEnumerable<DisclosedDay> Recorded => events.OfType<DayDisclosed>().Select(@event => @event.Day);

    public static async Task<DisclosureImport> PlanAsync(
        Commit commit, FactBatch batch, IReadOnlyDictionary<string, ResourceDocument> documents, Review review, CancellationToken cancellation)
    {
        var (import, days) = (new DisclosureImport(commit), Reissues.Settle(batch, review));
        if (days.Count == 0)
        {
            return import;
        }

        var latest = await commit.Session.LatestAsync(
            days.Select(DisclosureLog.StreamOf), new(days[0].OperatingDay, days[^1].OperatingDay), long.MaxValue, cancellation);
        HashSet<string> corrected = new(StringComparer.OrdinalIgnoreCase);
        foreach (var day in days)
        {
            var earlier = latest.GetValueOrDefault(DisclosureLog.IdentityOf(day));
            var held = Compare(day, earlier);
            if (review.Admit(day.Disclosure.Name(), held, day.Source, () => (day.Name, $"[{day.Describe()}]", $"[{earlier?.Day.Describe()}]")))
            {
                import.Append(new DayDisclosed(day));
                corrected.UnionWith(held == Held.Other && day.IsOfResource() && earlier!.Day.Listing() != day.Listing() ? [day.Name] : []);
            }
        }

        foreach (var day in await Reissues.DroppedAsync(commit.Session, batch, days, latest, review, cancellation))
        {
            import.Append(new DayVoided(day));
            review.Count(day.Disclosure.Name(), corrected: 1);
            corrected.Add(day.Name);
        }

        await import.RelistAsync(batch, documents, corrected, cancellation);
        return import;
    }

    /// <summary>What the days say together, with the source of the first; null for no days.</summary>
    public static Sourced<Fact>? ListingOf(IReadOnlyCollection<DisclosedDay> days, DisclosureListing? earlier) =>
        days.MinBy(day => day.OperatingDay) is { } first
            ? new(days.Select(day => day.Listing()).Aggregate(earlier ?? first.Listing(), (all, next) => all.Merge(next)), first.Source)
            : null;

    /// <summary>None when the Resource's listing stays as it is.</summary>
    public Sourced<Fact>[] NewListing(string resource) => listings.TryGetValue(resource, out var listing) ? [listing] : [];

    /// <summary>What becomes of the Resources that a reissue dropped, and that the import does not otherwise name.</summary>
    public IEnumerable<ResourceChange> Relistings(Rulebook rulebook) =>
        relistings.Select(row => ResourceChange.Of(row.Before, row.Events, rulebook, row.Rescored));

    /// <summary>A change of QSE ends qualifications, so it is never taken from a file unseen: an officer confirms it.</summary>
    /// <param name="documents">Of several for one Resource, the last is as the import leaves it.</param>
    public FaultList QsesToConfirm(IEnumerable<ResourceDocument> documents, Rulebook rulebook)
    {
        var warnings = new FaultList();
        var records = documents.ToLookup(document => document.Id, document => document.Record);
        foreach (var own in Recorded.Where(day => day.IsOfResource() && day.Qse is not null).GroupBy(day => day.Name))
        {
            if (Resource.From(records[StreamKeys.Resource(own.Key)].Last(), rulebook) is { } resource
                && own.Select(day => (day.Source, Sentence: RecordChecks.QseToConfirm(resource, day))).FirstOrDefault(row => row.Sentence is not null)
                    is (var source, { } sentence))
            {
                warnings.Add(new Fault(source, null, null, sentence));
            }
        }

        return warnings;
    }

    public static Held Compare(DisclosedDay day, DayEvent? earlier) => earlier switch
    {
        DayDisclosed => earlier.Day.Fingerprint == day.Fingerprint ? Held.Same : Held.Other,
        DayVoided when earlier.Day.HasRowsOf(day) => Held.SameButVoided,
        _ => Held.Nothing,
    };

    private void Append(DayEvent @event) => events.Add((DayEvent)commit.Append(DisclosureLog.StreamOf(@event.Day), @event));

    /// <summary>New days only add to a listing. Where a correction may have taken from it, it is drawn afresh from all the Resource's days.</summary>
    private async Task RelistAsync(
        FactBatch batch, IReadOnlyDictionary<string, ResourceDocument> documents, HashSet<string> corrected, CancellationToken cancellation)
    {
        var older = await commit.Session.AllDaysAsync(corrected, cancellation);
        var replaced = older.Count == 0 ? [] : events.Select(@event => DisclosureLog.IdentityOf(@event.Day));
        var days = Recorded.Where(day => day.IsOfResource()).Concat(older.ExceptBy(replaced, DisclosureLog.IdentityOf))
            .ToLookup(day => day.Name, StringComparer.OrdinalIgnoreCase);
        foreach (var name in batch.Resources.Select(part => part.Name))
        {
            var standing = documents[StreamKeys.Resource(name)].Record.Facts.OfType<DisclosureListing>().FirstOrDefault();
            if (ListingOf([.. days[name]], corrected.Contains(name) ? null : standing) is { } listing && !listing.Value.Equals(standing))
            {
                listings[name] = listing;
            }
        }

        foreach (var name in corrected.Except(batch.Resources.Select(part => part.Name), StringComparer.OrdinalIgnoreCase))
        {
            var before = (await commit.Session.DocumentsAsync([StreamKeys.Resource(name)], cancellation)).Values.Single();

            // With no day left it stays listed only if something else is recorded of it.
            var bare = before.Record.Facts.Count == 1 && before.Record.Hours.Scored.First() is null
                && await commit.Session.MeteredDaysAsync(before.Id, long.MaxValue, cancellation) is [];
            if ((bare || days.Contains(name)) && DisclosureWithdrawal.Relisting(before, [.. days[name]]) is [var relisting])
            {
                relistings.Add((before, [commit.Append(before.Id, relisting)], await commit.Session.ToRescoreAsync(
                    before, [relisting], cancellation)));
            }
        }
    }
}
