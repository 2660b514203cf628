using System.Collections.Immutable;
using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Ledger.Streams;

namespace Ercot.Compliance.Ledger.Notices;

/// <param name="Failures">Failed attempts since it was raised or last retried.</param>
internal sealed record TrackedNotice(
    Notice Notice, Instant RaisedAt, NoticeState State, int Attempts, int Failures, Instant? DeliveredAt, string? Detail)
{
    public IReadOnlyList<Channel> Reached { get; init; } = [];

    public IReadOnlyList<string>? MailedTo { get; init; }

    public NoticeSummary Summary() => new(
        Notice.Id, Notice.Cause, Notice.Resource, Notice.Qse, Notice.To, Notice.Subject, Notice.Retracts is not null, RaisedAt, State, Attempts,
        DeliveredAt, Detail);
}

/// <summary>All that was told about one Resource, or to one QSE: a notices stream, folded.</summary>
internal sealed record NoticeBook(string Id, Instant? AnnouncedThrough, ImmutableArray<TrackedNotice> Notices)
{
    public static NoticeBook Empty(string stream) => new(stream, null, []);

    public TrackedNotice? Find(string id) => Notices.FirstOrDefault(tracked => tracked.Notice.Id == id);

    public bool IsRetracted(Notice notice) => Notices.Any(tracked => tracked.Notice.Retracts == notice.Id);

    /// <summary>A retraction must not overtake what it retracts.</summary>
    public bool IsHeldBack(Notice notice) => notice.Retracts is { } original && Find(original) is { State: NoticeState.Pending };

    /// <summary>The notices that have not been taken back and take none back.</summary>
    public IEnumerable<Notice> Standing(Predicate<Notice>? among = null) =>
        Notices.Select(tracked => tracked.Notice).Where(notice => notice.Retracts is null && among?.Invoke(notice) != false && !IsRetracted(notice));

    public NoticeBook Apply(IEnumerable<LedgerEvent> events) => events.Aggregate(this, (book, @event) => @event switch
    {
        EntriesAnnounced announced => book with { AnnouncedThrough = announced.Through },
        NoticeRaised raised =>
            book with { Notices = book.Notices.Add(new(raised.Notice, raised.Stamp.RecordedAt, NoticeState.Pending, 0, 0, null, null)) },
        NoticeAttempted attempt => book.With(attempt.NoticeId, tracked => tracked with
        {
            State = attempt.State,
            Attempts = tracked.Attempts + 1,
            Failures = attempt.State == NoticeState.Delivered ? 0 : tracked.Failures + 1,
            DeliveredAt = attempt.State == NoticeState.Delivered ? attempt.Stamp.RecordedAt : null,
            Detail = attempt.Detail,
            Reached = attempt.Reached,
            MailedTo = attempt.MailedTo,
        }),
        NoticeRetried retried => book.With(retried.NoticeId, tracked => tracked with { State = NoticeState.Pending, Failures = 0 }),
        _ => throw new InvalidOperationException($"{@event.GetType().Name} does not belong in {Id}."),
    });

    private NoticeBook With(string id, Func<TrackedNotice, TrackedNotice> change) =>
        this with { Notices = [.. Notices.Select(tracked => tracked.Notice.Id == id ? change(tracked) : tracked)] };
}
