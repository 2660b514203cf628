using Ercot.Compliance.Ledger.Streams;
using JasperFx.Events;
using Marten;
using Marten.Events.Projections;

namespace Ercot.Compliance.Ledger.Notices;

internal sealed class NoticeProjection : IProjection
{
    public async Task ApplyAsync(IDocumentOperations operations, IReadOnlyList<IEvent> events, CancellationToken cancellation)
    {
        var streams = events.Where(stored => stored.StreamKey!.StartsWith(StreamKeys.NoticesPrefix, StringComparison.Ordinal))
            .ToLookup(stored => stored.StreamKey!, stored => (LedgerEvent)stored.Data);
        if (streams.Count > 0)
        {
            var books = await operations.BooksAsync(streams.Select(stream => stream.Key), cancellation);
            operations.Store(streams.Select(stream => books[stream.Key].Apply(stream)));
        }
    }
}

internal static class NoticeReads
{
    /// <summary>The projected book of each stream; an empty one where there is none.</summary>
    public static async Task<Dictionary<string, NoticeBook>> BooksAsync(
        this IQuerySession session, IEnumerable<string> streams, CancellationToken cancellation)
    {
        var books = streams.Distinct().ToDictionary(stream => stream, NoticeBook.Empty);
        foreach (var book in await session.LoadManyAsync<NoticeBook>(cancellation, books.Keys))
        {
            books[book.Id] = book;
        }

        return books;
    }

    public static async Task<List<NoticeBook>> AllBooksAsync(this IQuerySession session, CancellationToken cancellation) =>
        [.. (await session.BooksAsync(await session.StreamsAsync(StreamKeys.NoticesPrefix, cancellation), cancellation)).Values];

    public static async Task<NoticeBook> ReplayBookAsync(this IQuerySession session, string stream, long position, CancellationToken cancellation) =>
        NoticeBook.Empty(stream).Apply(await session.EventsAsync(stream, position, cancellation));
}
