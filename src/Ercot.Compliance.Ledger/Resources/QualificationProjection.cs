using System.Runtime.CompilerServices;
using Ercot.Compliance.Ledger.Rulebooks;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Ledger.Telemetry;
using JasperFx.Events;
using Marten;
using Marten.Events.Projections;

namespace Ercot.Compliance.Ledger.Resources;

/// <summary>Decides qualification inline, in the transaction that records the facts.</summary>
internal sealed class QualificationProjection : IProjection
{
    private static readonly ConditionalWeakTable<LedgerEvent, Fold> Foreseen = [];

    /// <summary>A handler folds its events first, to show their effect. This saves loading and folding them a second time.</summary>
    public static void Foresee(ResourceDocument before, IReadOnlyList<LedgerEvent> events, ResourceDocument after) =>
        Foreseen.AddOrUpdate(events[^1], new(before, events.Count, after));

    public async Task ApplyAsync(IDocumentOperations operations, IReadOnlyList<IEvent> events, CancellationToken cancellation)
    {
        List<Fold> folds = [];
        foreach (var stream in events.OfStreams(StreamKeys.ResourcePrefix))
        {
            folds.Add(Foreseen.TryGetValue(stream.Last(), out var foreseen) && foreseen.Events == stream.Count()
                ? foreseen
                : await FoldAsync(operations, stream, cancellation));
        }

        // In the background, so that rows are written out while the server stores those before them.
        var rows = folds.AsParallel().AsOrdered().Select(fold => ResourceRow.Of(fold.After, fold.Before));
        await operations.Connection.StoreAsync(rows, cancellation);
    }

    private static async Task<Fold> FoldAsync(IQuerySession session, IGrouping<string, LedgerEvent> stream, CancellationToken cancellation)
    {
        var before = await session.DocumentAsync(stream.Key, cancellation);
        var rulebook = await session.RulebookAsync(long.MaxValue, cancellation);
        return new(before, stream.Count(), before.Apply(stream, rulebook, await IntervalLog.ToRescoreAsync(session, before, stream, cancellation)));
    }

    private sealed record Fold(ResourceDocument Before, int Events, ResourceDocument After);
}
