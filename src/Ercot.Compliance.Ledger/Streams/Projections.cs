using JasperFx.Events;
using Marten;

namespace Ercot.Compliance.Ledger.Streams;

/// <summary>What the projections share. Each keeps one document for each stream, under the stream's key.</summary>
internal static class Projections
{
    public static ILookup<string, LedgerEvent> OfStreams(this IEnumerable<IEvent> events, string prefix) =>
        events.Where(stored => stored.StreamKey!.StartsWith(prefix, StringComparison.Ordinal))
            .ToLookup(stored => stored.StreamKey!, stored => (LedgerEvent)stored.Data);

    public static async Task<Dictionary<string, T>> LoadOrEmptyAsync<T>(
        this IQuerySession session, IEnumerable<string> streams, Func<string, T> empty, Func<T, string> idOf, CancellationToken cancellation)
        where T : notnull
    {
        var documents = streams.Distinct().ToDictionary(stream => stream, empty);
        foreach (var document in await session.LoadManyAsync<T>(cancellation, documents.Keys))
        {
            documents[idOf(document)] = document;
        }

        return documents;
    }
}
