using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Ledger.Storage;

namespace Ercot.Compliance.Ledger.Notices;

/// <summary>Lets a short-lived process see its notices off before it stops. Those that it cannot wait for stay in the outbox.</summary>
internal static class NoticeWait
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);

    /// <summary>Waits until each has been tried once more, or until none has for as long as <paramref name="patience"/>.</summary>
    public static async Task<List<NoticeSummary>> UntilTriedAsync(
        Database database, IReadOnlyList<DeliverNotice> deliveries, Duration patience, CancellationToken cancellation)
    {
        var (untried, idle) = (int.MaxValue, TimeSpan.Zero);
        while (true)
        {
            await using var session = database.Store.QuerySession();
            var books = await session.BooksAsync(deliveries.Select(delivery => delivery.Stream), cancellation);
            var notices = deliveries.Select(delivery => (delivery.Attempts, Tracked: books[delivery.Stream].Find(delivery.NoticeId)!)).ToList();
            var left = notices.Count(
                notice => notice.Tracked.Attempts == notice.Attempts && !books.Values.Any(book => book.IsHeldBack(notice.Tracked.Notice)));
            (untried, idle) = (left, left < untried ? TimeSpan.Zero : idle + Pause);
            if (left == 0 || idle >= patience.ToTimeSpan())
            {
                return notices.ConvertAll(notice => notice.Tracked.Summary());
            }

            await Task.Delay(Pause, cancellation);
        }
    }
}
