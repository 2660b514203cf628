using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Notices;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Rulebooks;
using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Ledger.Streams;
using Marten;

namespace Ercot.Compliance.Ledger.Audit;

internal static class Replays
{
    /// <summary>Puts a replay in the place of every projection, once the session is saved. The caller holds the ledger's lock.</summary>
    public static async Task<(int Resources, List<NoticeBook> Books)> StoreAllAsync(IDocumentSession session, CancellationToken cancellation)
    {
        await session.Connection.ExecuteAsync($"delete from {ResourceTable.Name}", [], cancellation);
        await NoticeBookTable.EmptyAsync(session.Connection, cancellation);

        // A restored ledger has yet to be upgraded.
        var rulebook = (await session.RulebookAsync(long.MaxValue, cancellation)).Completed();
        var resources = await session.StreamsAsync(StreamKeys.ResourcePrefix, cancellation);
        foreach (var stream in resources)
        {
            var document = await session.ReplayAsync(stream, long.MaxValue, rulebook, cancellation);
            await session.Connection.StoreAsync([ResourceRow.Of(document)], cancellation);
        }

        List<NoticeBook> books = [];
        foreach (var stream in await session.StreamsAsync(StreamKeys.NoticesPrefix, cancellation))
        {
            books.Add(await session.ReplayBookAsync(stream, long.MaxValue, cancellation));
            session.Store(books[^1]);
        }

        return (resources.Count, books);
    }
}
