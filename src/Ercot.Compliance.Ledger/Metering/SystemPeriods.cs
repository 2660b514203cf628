using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Changes;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Streams;
using Marten;

namespace Ercot.Compliance.Ledger.Metering;

/// <summary>
/// Periods that concern every Resource. Each is recorded once, and copied to the stream of each Resource that has telemetry in its months,
/// whichever of the two comes first. So a Resource's own stream is still all that a replay needs.
/// </summary>
internal sealed class SystemPeriods(FactLog log)
{
    private const string Stream = "periods";

    private readonly Dictionary<string, Sourced<Fact>> standing = log.Standing;
    private readonly Dictionary<string, Fact> voided = log.Voided;
    private readonly List<(string Resource, Sourced<Fact> Period, bool Afresh)> news = [];

    /// <summary>Records the batch's periods, and adds to the batch the Resources that they bear on.</summary>
    public static async Task<SystemPeriods> PlanAsync(Commit commit, FactBatch batch, Review review, CancellationToken cancellation)
    {
        var periods = await LoadAsync(commit.Session, cancellation);
        foreach (var row in review.NewFacts("The system", batch.SystemPeriods, periods.Facts, periods.voided.Values))
        {
            commit.Append(Stream, new FactRecorded(row.Value, row.Source));
            review.CheckDate(null, row.Value.When(), row.Source);

            // Those that a corrected period no longer reaches still hold its old copy.
            var stood = periods.standing.TryGetValue(row.Value.Key(), out var old);
            var months = Months(row.Value).Union(Months(stood ? old!.Value : periods.voided.GetValueOrDefault(row.Value.Key(), row.Value)));
            periods.standing[row.Value.Key()] = row;
            periods.news.AddRange(
                (await MeteredAsync(commit.Session, months, cancellation)).Select(name => (batch.For(name, row.Source).Name, row, !stood)));
        }

        return periods;
    }

    public static async Task<(List<ResourceChange> Changes, string Description)> WithdrawAsync(
        Commit commit, string key, Rulebook rulebook, CancellationToken cancellation)
    {
        var period = FactKeys.Find("The system", [.. (await LoadAsync(commit.Session, cancellation)).Facts], key);
        commit.Append(Stream, new FactVoided(period.Key()));
        List<ResourceChange> changes = [];
        foreach (var before in (await commit.Session.AllDocumentsAsync(cancellation)).Where(document => document.Record.Facts.Contains(period)))
        {
            List<LedgerEvent> events = [commit.Append(before.Id, new FactVoided(period.Key()))];
            changes.Add(ResourceChange.Of(before, events, rulebook, await commit.Session.ToRescoreAsync(before, events, cancellation)));
        }

        return (changes, period.InWords());
    }

    /// <summary>The copy that a Resource would hold but for this fact, if that is a period of its own.</summary>
    public static async Task<Sourced<Fact>?> HiddenByAsync(IQuerySession session, string resource, Fact fact, CancellationToken cancellation) =>
        fact is OperatingPeriod { SystemWide: false }
        && (await LoadAsync(session, cancellation)).standing.TryGetValue(fact.Key(), out var period)
        && (await MeteredAsync(session, Months(period.Value), cancellation)).Contains(resource.ToUpperInvariant())
            ? period
            : null;

    /// <summary>
    /// The copies that a Resource lacks. Its own row for the same period stands, and so does a withdrawal for it alone, through any correction.
    /// A period that was withdrawn from all and is recorded again starts afresh.
    /// </summary>
    public IEnumerable<Sourced<Fact>> CopiesFor(ResourceBatch part, ResourceDocument before)
    {
        if (standing.Count == 0)
        {
            return [];
        }

        var months = part.Days().Select(given => given.Day.ToYearMonth()).ToHashSet();
        var held = before.Record.Facts.OfType<OperatingPeriod>().ToList();
        var own = held.Where(period => !period.SystemWide).Concat(part.Facts.Select(row => row.Value).Where(row => !held.Exists(row.SameValuesAs)))
            .Select(fact => fact.Key()).ToHashSet();
        var changed = news.FindAll(row => row.Resource == part.Name);
        var withdrawn = before.Voided.OfType<OperatingPeriod>().Where(period => period.SystemWide).Select(period => period.Key())
            .Except(changed.Where(row => row.Afresh).Select(row => row.Period.Value.Key())).ToHashSet();
        return standing.Values.Where(row => months.Overlaps(Months(row.Value))).Union(changed.Select(row => row.Period))
            .Where(row => !own.Contains(row.Value.Key()) && !withdrawn.Contains(row.Value.Key()) && !held.Contains(row.Value));
    }

    private IEnumerable<Fact> Facts => standing.Values.Select(row => row.Value);

    private static async Task<SystemPeriods> LoadAsync(IQuerySession session, CancellationToken cancellation) =>
        new(await FactLog.LoadAsync(session, Stream, long.MaxValue, cancellation));

    /// <summary>A Forced Outage has no end of its own, and no rulebook can give it more than a day.</summary>
    private static IEnumerable<YearMonth> Months(Fact period)
    {
        var end = ((OperatingPeriod)period).Until ?? period.When() + Duration.FromDays(1);
        for (var month = period.When().Month(); month.Span().Start < end; month = month.PlusMonths(1))
        {
            yield return month;
        }
    }

    private static async Task<HashSet<string>> MeteredAsync(IQuerySession session, IEnumerable<YearMonth> months, CancellationToken cancellation)
    {
        HashSet<string> names = [];
        foreach (var month in months)
        {
            names.UnionWith((await session.StreamsAsync($"telemetry/{month.Iso()}-", cancellation)).Select(stream => stream.Split('/', 3)[2]));
        }

        // Streams outlast a withdrawn registration.
        names.IntersectWith((await session.Connection.ResourceNamesAsync(cancellation)).Select(name => name.ToUpperInvariant()));
        return names;
    }
}
