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
    public async Task ApplyAsync(IDocumentOperations operations, IReadOnlyList<IEvent> events, CancellationToken cancellation)
    {
        var streams = events.OfStreams(StreamKeys.ResourcePrefix);
        if (streams.Count == 0)
        {
            return;
        }

        var rulebook = await operations.RulebookAsync(long.MaxValue, cancellation);
        var documents = await operations.DocumentsAsync(streams.Select(stream => stream.Key), cancellation);
        Dictionary<string, List<IntervalsMeasured>> rescored = [];
        foreach (var stream in streams)
        {
            rescored[stream.Key] = await IntervalLog.ToRescoreAsync(operations, documents[stream.Key], stream, cancellation);
        }

        operations.Store(streams.AsParallel().Select(stream => documents[stream.Key].Apply(stream, rulebook, rescored[stream.Key])).ToArray());
    }
}
