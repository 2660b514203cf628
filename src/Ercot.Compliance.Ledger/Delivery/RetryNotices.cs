using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Ledger.Commands;
using Ercot.Compliance.Ledger.Notices;
using Ercot.Compliance.Ledger.Streams;
using Marten;
using Wolverine;

namespace Ercot.Compliance.Ledger.Delivery;

/// <summary>Tries a notice that has not been delivered, or all of them, again now.</summary>
public sealed record RetryNotices : Command, IYields<NoticesQueued>
{
    internal string? NoticeId { get; init; }
}

internal sealed record NoticesQueued(int Queued) : Outcome;

public static class RetryNoticesHandler
{
    public static async Task<Outcome> Handle(RetryNotices command, IDocumentSession session, IMessageBus bus, CancellationToken cancellation)
    {
        var commit = await Commit.BeginAsync(session, command.Actor, null, cancellation);
        var named = (await session.AllBooksAsync(cancellation))
            .SelectMany(
                book =>
                    book.Notices.Where(tracked => (command.NoticeId ?? tracked.Notice.Id) == tracked.Notice.Id).Select(tracked => (book, tracked)))
            .ToList();
        if (command.NoticeId is not null && named.Count == 0)
        {
            throw new NotFoundException($"There is no notice {command.NoticeId}.");
        }

        // A failed notice that has since been retracted stays unsent: it would tell of a verdict that no longer stands.
        List<DeliverNotice> deliveries = [];
        foreach (var (book, tracked) in named.Where(pair =>
            pair.tracked.State == NoticeState.Pending || (pair.tracked.State == NoticeState.Failed && !pair.book.IsRetracted(pair.tracked.Notice))))
        {
            commit.Append(book.Id, new NoticeRetried(tracked.Notice.Id));
            deliveries.Add(new(book.Id, tracked.Notice.Id, tracked.Attempts));
            await bus.PublishAsync(deliveries[^1]);
        }

        if (!commit.IsEmpty)
        {
            await commit.SaveAsync("retry", cancellation);
        }

        return new NoticesQueued(deliveries.Count) { Deliveries = deliveries };
    }
}
