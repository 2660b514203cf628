using Ercot.Compliance.Ledger.Rulebooks;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Ledger.Telemetry;
using Marten;

namespace Ercot.Compliance.Ledger.Resources;

/// <summary>A Resource's document before and after so many events.</summary>
internal sealed record Fold(ResourceDocument Before, int Events, ResourceDocument After);

/// <summary>Decides qualification inline, in the transaction that records the facts. A commit is not saved without it.</summary>
internal static class QualificationProjection
{
    /// <param name="folds">Those that the handler has made to show their effect. Any other stream is loaded and folded here.</param>
    public static async Task ApplyAsync(Commit commit, IEnumerable<Fold> folds, CancellationToken cancellation)
    {
        var given = folds.ToLookup(fold => (fold.After.Id, fold.Events));
        List<Fold> all = [];
        foreach (var (stream, events) in commit.TakeForProjection())
        {
            all.Add(given[(stream, events.Count)].LastOrDefault() ?? await FoldAsync(commit.Session, stream, events, cancellation));
        }

        // In the background, so that rows are written out while the server stores those before them.
        var rows = all.AsParallel().AsOrdered().Select(fold => ResourceRow.Of(fold.After, fold.Before));
        await commit.Session.Connection.StoreAsync(rows, cancellation);
    }

    /// <summary>The days already scored that new facts, such as an exclusion, bear on. Appending telemetry alone reads nothing.</summary>
    public static async Task<List<IntervalsMeasured>> ToRescoreAsync(
        this IQuerySession session, ResourceDocument before, IEnumerable<LedgerEvent> events, CancellationToken cancellation)
    {
        var facts = events.Where(@event => @event is FactRecorded or FactVoided).ToList();
        return facts.Count == 0 || before.Record.Intervals.Months.IsEmpty ? [] : await IntervalLog.LoadAsync(
            session, before.Id, before.DaysToRescore(facts, await session.RulebookAsync(long.MaxValue, cancellation)), long.MaxValue, cancellation);
    }

    private static async Task<Fold> FoldAsync(IQuerySession session, string stream, List<LedgerEvent> events, CancellationToken cancellation)
    {
        var before = await session.DocumentAsync(stream, cancellation);
        var rulebook = await session.RulebookAsync(long.MaxValue, cancellation);
        return new(before, events.Count, before.Apply(events, rulebook, await session.ToRescoreAsync(before, events, cancellation)));
    }
}
