using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Ledger.Commands;
using Ercot.Compliance.Ledger.Notices;
using Ercot.Compliance.Ledger.Storage;

namespace Ercot.Compliance.Ledger.Delivery;

/// <summary>
/// Lets a command see its notices off, since no server may be running. Each is in the queue as well: a node passes over those
/// that were tried here, and sends those that were not.
/// </summary>
internal static class FirstAttempts
{
    /// <summary>Tries each in turn, and gives up on the rest when one takes longer than <paramref name="patience"/>.</summary>
    public static async Task<List<NoticeSummary>> MakeAsync(
        Database database, CommandBus commands, IReadOnlyList<DeliverNotice> deliveries, Duration? patience, CancellationToken cancellation)
    {
        using var impatient = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        try
        {
            foreach (var delivery in deliveries)
            {
                impatient.CancelAfter(patience?.ToTimeSpan() ?? Timeout.InfiniteTimeSpan);
                await commands.DeliverAsync(delivery, impatient.Token);
            }
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            // They stay pending, and are reported so.
        }

        await using var session = database.Store.QuerySession();
        var books = await session.BooksAsync(deliveries.Select(delivery => delivery.Stream), cancellation);
        return [.. deliveries.Select(delivery => books[delivery.Stream].Find(delivery.NoticeId)!.Summary())];
    }
}
