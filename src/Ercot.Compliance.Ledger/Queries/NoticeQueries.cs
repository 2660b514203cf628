using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Ledger.Notices;
using Ercot.Compliance.Ledger.Streams;

namespace Ercot.Compliance.Ledger.Queries;

/// <param name="Cursor">Pass the last one seen to get what came after it.</param>
internal sealed record FeedItem(long Cursor, Instant RecordedAt, IReadOnlyList<EntryChange> Changes);

internal static class NoticeQueries
{
    /// <summary>Oldest first.</summary>
    public static async Task<List<NoticeSummary>> NoticesAsync(
        this LedgerView view, Question question, NoticeState? state, CancellationToken cancellation)
    {
        List<string> streams = question.Resource is null
            ? await view.Session.StreamsAsync(StreamKeys.NoticesPrefix, cancellation)
            : [.. (await view.ResourcesAsync(question, cancellation)).Select(tracked => StreamKeys.ResourceNotices(tracked.Resource.Name))];
        return
        [
            .. from book in await view.BooksAsync(streams, cancellation)
               from tracked in book.Notices
               where (state ?? tracked.State) == tracked.State && Question.Fits(question.Qse, tracked.Notice.Qse)
               orderby tracked.RaisedAt
               select tracked.Summary(),
        ];
    }

    public static async Task<List<Contact>> ContactListAsync(this LedgerView view, CancellationToken cancellation) =>
        [.. (await view.Session.ContactsAsync(view.Position, cancellation)).Values.OrderBy(contact => contact.Party).ThenBy(contact => contact.Role)];

    /// <summary>Changes of entries in the order in which they were announced. Writers go one at a time, so none can appear behind a cursor.</summary>
    public static ValueTask<List<FeedItem>> FeedAsync(this LedgerView view, long after, int limit, string? qse, CancellationToken cancellation) =>
        view.Session.FeedEventsAsync<EntriesAnnounced>(after, limit, qse, cancellation)
            .Select(row => new FeedItem(
                row.Cursor, row.Event.Stamp.RecordedAt, [.. row.Event.Changes.Where(change => Question.Fits(qse, change.Entry.Qse))]))
            .ToListAsync(cancellation);
}
