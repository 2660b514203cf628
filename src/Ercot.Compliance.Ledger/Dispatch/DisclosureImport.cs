using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Importing;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Streams;

namespace Ercot.Compliance.Ledger.Dispatch;

/// <summary>The part of an import that records disclosed days, and the listings that they change.</summary>
internal sealed class DisclosureImport
{
    private readonly List<DisclosedDay> recorded = [];
    private readonly Dictionary<string, Sourced<Fact>> listings = new(StringComparer.OrdinalIgnoreCase);

    public IEnumerable<YearMonth> Months => recorded.Select(day => day.OperatingDay.ToYearMonth()).Distinct();

    public static async Task<DisclosureImport> PlanAsync(
        Commit commit, FactBatch batch, IReadOnlyDictionary<string, ResourceDocument> documents, Review review, CancellationToken cancellation)
    {
        var (import, days) = (new DisclosureImport(), batch.Disclosures.Summarise());
        if (days.Count == 0)
        {
            return import;
        }

        var latest = await commit.Session.LatestAsync(
            days.Select(DisclosureLog.StreamOf), new(days[0].OperatingDay, days[^1].OperatingDay), long.MaxValue, cancellation);
        HashSet<string> corrected = [];
        foreach (var day in days)
        {
            var earlier = latest.GetValueOrDefault((DisclosureLog.StreamOf(day), day.Key()));
            var held = Compare(day, earlier);
            if (review.Admit(day.Disclosure.Name(), held, day.Source, () => (day.Name, $"[{day.Describe()}]", $"[{earlier?.Day.Describe()}]")))
            {
                commit.Append(DisclosureLog.StreamOf(day), new DayDisclosed(day));
                import.recorded.Add(day);
                corrected.UnionWith(held == Held.Other && earlier!.Day.Listing() != day.Listing() ? [day.Name] : []);
            }
        }

        await import.RelistAsync(commit, documents, corrected, cancellation);
        return import;
    }

    /// <summary>What the days say together, with the source of the first; null for no days.</summary>
    public static Sourced<Fact>? ListingOf(IReadOnlyCollection<DisclosedDay> days, DisclosureListing? earlier) =>
        days.MinBy(day => day.OperatingDay) is { } first
            ? new(days.Select(day => day.Listing()).Aggregate(earlier ?? first.Listing(), (all, next) => all.Merge(next)), first.Source)
            : null;

    /// <summary>Null when the Resource's listing stays as it is.</summary>
    public Sourced<Fact>? NewListing(string resource) => listings.GetValueOrDefault(resource);

    /// <summary>A change of QSE ends qualifications, so it is never taken from a file unseen: an officer confirms it.</summary>
    /// <param name="documents">Of several for one Resource, the last is as the import leaves it.</param>
    public IReadOnlyList<string> QsesToConfirm(IEnumerable<ResourceDocument> documents, Rulebook rulebook)
    {
        var warnings = new FaultList();
        var records = documents.ToLookup(document => document.Id, document => document.Record);
        foreach (var own in recorded.Where(day => day.IsOfResource() && day.Qse is not null).GroupBy(day => day.Name))
        {
            if (Resource.From(records[StreamKeys.Resource(own.Key)].Last(), rulebook) is { } resource
                && own.Select(day => (day.Source, Sentence: RecordChecks.QseToConfirm(resource, day))).FirstOrDefault(row => row.Sentence is not null)
                    is (var source, { } sentence))
            {
                warnings.Add(new Fault(source, null, null, sentence));
            }
        }

        return warnings.Lines();
    }

    private static Held Compare(DisclosedDay day, DayEvent? earlier) => (earlier, earlier?.Day.Fingerprint == day.Fingerprint) switch
    {
        (DayDisclosed, true) => Held.Same,
        (DayDisclosed, false) => Held.Other,
        (DayVoided, true) => Held.SameButVoided,
        _ => Held.Nothing,
    };

    /// <summary>New days only add to a listing. Where a correction may have taken from it, it is drawn afresh from all the Resource's days.</summary>
    private async Task RelistAsync(
        Commit commit, IReadOnlyDictionary<string, ResourceDocument> documents, HashSet<string> corrected, CancellationToken cancellation)
    {
        var streams = await commit.Session.ResourceStreamsAsync(corrected, cancellation);
        var older = (await commit.Session.DaysAsync(streams.Select(row => row.Stream), null, long.MaxValue, cancellation))
            .ToLookup(day => day.Name, StringComparer.OrdinalIgnoreCase);
        foreach (var own in recorded.Where(day => day.IsOfResource()).GroupBy(day => day.Name))
        {
            var standing = documents[StreamKeys.Resource(own.Key)].Record.Facts.OfType<DisclosureListing>().FirstOrDefault();
            var listing = ListingOf([.. own.UnionBy(older[own.Key], day => day.Key())], corrected.Contains(own.Key) ? null : standing)!;
            if (!listing.Value.Equals(standing))
            {
                listings[own.Key] = listing;
            }
        }
    }
}
