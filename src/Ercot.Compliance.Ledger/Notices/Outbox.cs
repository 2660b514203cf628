using System.Security.Cryptography;
using System.Text;
using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Ledger.Streams;
using Wolverine;

namespace Ercot.Compliance.Ledger.Notices;

/// <summary>Raises notices inside a commit. Each is an event and a durable message, saved together with its cause.</summary>
internal sealed class Outbox
{
    private readonly Commit commit;
    private readonly Dictionary<string, NoticeBook> books;
    private readonly List<DeliverNotice> deliveries = [];

    private Outbox(Commit commit, Dictionary<string, NoticeBook> books) => (this.commit, this.books) = (commit, books);

    public IReadOnlyList<DeliverNotice> Deliveries => deliveries;

    public NoticeBook this[string stream] => books[stream];

    public static async Task<Outbox> OpenAsync(Commit commit, IEnumerable<string> streams, CancellationToken cancellation) =>
        new(commit, await commit.Session.BooksAsync(streams, cancellation));

    public void Append(string stream, LedgerEvent @event) => books[stream] = books[stream].Apply([commit.Append(stream, @event)]);

    /// <summary>
    /// Gives the notice its id and raises it, unless the recipient has a standing notice of the same cause. One that went to
    /// another QSE is retracted first, as when a change of QSE is recorded late.
    /// </summary>
    public void Raise(string stream, Notice notice)
    {
        if (notice.Retracts is null && books[stream].Standing().FirstOrDefault(SameMatter) is { } standing)
        {
            if (string.Equals(Contacts.Party(standing), Contacts.Party(notice), StringComparison.OrdinalIgnoreCase))
            {
                return;
            }

            Raise(stream, Letters.Retraction(standing));
        }

        // A verdict can be withdrawn and restored, so the id counts what this recipient was told of it before.
        var identity = $"{stream}|{notice.Cause}|{notice.To.Name()}|{books[stream].Notices.Count(tracked => SameMatter(tracked.Notice))}";
        var id = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(identity)), 0, 10);
        Append(stream, new NoticeRaised(notice with { Id = id }));
        deliveries.Add(new(stream, id, 0));

        bool SameMatter(Notice other) => other.Cause == notice.Cause && other.To == notice.To;
    }

    public void Tell(Entry entry, string qse)
    {
        foreach (var recipient in Routing.For(entry))
        {
            Raise(StreamKeys.ResourceNotices(entry.Resource), Letters.Of(HistoryEntry.Of(entry), qse, recipient));
        }
    }

    /// <summary>Call it just before the commit is saved, and never in a dry run: Wolverine sends what is published when the handler ends.</summary>
    public async Task PostAsync(IMessageBus bus)
    {
        foreach (var delivery in deliveries)
        {
            await bus.PublishAsync(delivery);
        }
    }
}
