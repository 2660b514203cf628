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
    private static readonly ConditionalWeakTable<LedgerEvent, Tuple<int, ResourceDocument>> Foreseen = [];

    /// <summary>A handler folds its events first, to show their effect. This saves loading and folding them a second time.</summary>
    public static void Foresee(IReadOnlyList<LedgerEvent> events, ResourceDocument after) =>
        Foreseen.AddOrUpdate(events[^1], new(events.Count, after));

    public async Task ApplyAsync(IDocumentOperations operations, IReadOnlyList<IEvent> events, CancellationToken cancellation)
    {
        foreach (var stream in events.OfStreams(StreamKeys.ResourcePrefix))
        {
            operations.Store(Foreseen.TryGetValue(stream.Last(), out var foreseen) && foreseen.Item1 == stream.Count()
                ? foreseen.Item2
                : await FoldAsync(operations, stream, cancellation));
        }
    }

    private static async Task<ResourceDocument> FoldAsync(
        IQuerySession session, IGrouping<string, LedgerEvent> stream, CancellationToken cancellation)
    {
        var before = (await session.DocumentsAsync([stream.Key], cancellation))[stream.Key];
        var rulebook = await session.RulebookAsync(long.MaxValue, cancellation);
        return before.Apply(stream, rulebook, await IntervalLog.ToRescoreAsync(session, before, stream, cancellation));
    }
}
