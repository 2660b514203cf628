using System.Text.Json;
using Ercot.Compliance.Ledger.Storage;
using JasperFx.Events;
using Marten;

namespace Ercot.Compliance.Ledger.Streams;

/// <summary>What the projections share. Each keeps one document for each stream, under the stream's key.</summary>
internal static class Projections
{
    public const string ResourceTable = "ercot.mt_doc_resource";

    public const string NoticeTable = "ercot.mt_doc_notice_book";

    public static ILookup<string, LedgerEvent> OfStreams(this IEnumerable<IEvent> events, string prefix) =>
        events.Where(stored => stored.StreamKey!.StartsWith(prefix, StringComparison.Ordinal))
            .ToLookup(stored => stored.StreamKey!, stored => (LedgerEvent)stored.Data);

    /// <summary>Marten would parse the documents one after another. Here each is parsed on the pool while the next arrives.</summary>
    public static async Task<Dictionary<string, T>> LoadOrEmptyAsync<T>(
        this IQuerySession session, string table, IEnumerable<string> streams, Func<string, T> empty, CancellationToken cancellation)
    {
        var documents = streams.Distinct().ToDictionary(stream => stream, empty);
        var parsing = await session.Connection
            .RowsAsync(
                $"select id, data from {table} where id = any($1)", [documents.Keys.ToArray()],
                row => (Id: row.GetString(0), Json: row.GetFieldValue<byte[]>(1)), cancellation)
            .Select(row => (row.Id, Document: Task.Run(() => JsonSerializer.Deserialize<T>(row.Json, LedgerStore.Json)!)))
            .ToListAsync(cancellation);
        foreach (var (id, document) in parsing)
        {
            documents[id] = await document;
        }

        return documents;
    }
}
