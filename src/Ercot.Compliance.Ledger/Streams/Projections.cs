using JasperFx.Events;

namespace Ercot.Compliance.Ledger.Streams;

/// <summary>What the projections share. Each keeps one document for each stream, under the stream's key.</summary>
internal static class Projections
{
    public static ILookup<string, LedgerEvent> OfStreams(this IEnumerable<IEvent> events, string prefix) =>
        events.Where(stored => stored.StreamKey!.StartsWith(prefix, StringComparison.Ordinal))
            .ToLookup(stored => stored.StreamKey!, stored => (LedgerEvent)stored.Data);
}
