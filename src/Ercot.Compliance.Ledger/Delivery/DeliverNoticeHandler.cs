using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Ledger.Commands;
using Ercot.Compliance.Ledger.Notices;
using Ercot.Compliance.Ledger.Reporting;
using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Reports;
using Marten;
using Npgsql;
using Wolverine;
using Wolverine.ErrorHandling;
using Wolverine.Runtime.Handlers;

namespace Ercot.Compliance.Ledger.Delivery;

public static class DeliverNoticeHandler
{
    /// <summary>
    /// A receiver's failures are recorded by the handler. What escapes it is the database's, and is tried again for as long as it takes.
    /// </summary>
    public static void Configure(HandlerChain chain) => chain.OnAnyException().ScheduleRetryIndefinitely(TimeSpan.FromSeconds(10));

    public static async Task Handle(
        DeliverNotice message, IDocumentSession session, IMessageBus bus, Couriers couriers, LedgerSettings settings, NpgsqlDataSource source,
        CancellationToken cancellation)
    {
        await source.UntilNoWriterAsync(cancellation);

        // Keeps two processes from sending one notice at once. The ledger's own lock is not held while a receiver answers.
        await session.BeginTransactionAsync(cancellation);
        await session.Connection.ExecuteAsync(
            $"select {Locks.WatchHolder}, pg_advisory_xact_lock($1, hashtext($2))", [Locks.Notice, message.NoticeId], cancellation);
        var book = await session.LoadAsync<NoticeBook>(message.Stream, cancellation);
        if (book?.Find(message.NoticeId) is not { State: NoticeState.Pending } tracked || tracked.Attempts != message.Attempts)
        {
            couriers.Unrecorded.TryRemove(message, out _);
            return;
        }

        var waits = settings.Delivery.Waits;
        if (book.IsHeldBack(tracked.Notice))
        {
            await bus.ScheduleAsync(message, waits[0].ToTimeSpan());
            await session.SaveChangesAsync(cancellation);
            return;
        }

        if (!couriers.Unrecorded.TryGetValue(message, out var attempt))
        {
            var parcel = await PackAsync(session, tracked, cancellation);
            attempt = await couriers.SendAsync(parcel, tracked, session.Connection, settings.Clock.GetCurrentInstant(), cancellation);
            couriers.Unrecorded[message] = attempt;
        }

        if (attempt.State == NoticeState.Pending && tracked.Failures >= waits.Count)
        {
            attempt = attempt with { State = NoticeState.Failed };
        }

        // What has gone out is recorded even if the host is stopping.
        var commit = await Commit.BeginAsync(session, Commit.ProgramActor, null, CancellationToken.None);
        commit.Append(message.Stream, attempt);
        if (attempt.State == NoticeState.Pending)
        {
            await bus.ScheduleAsync(message with { Attempts = message.Attempts + 1 }, waits[tracked.Failures].ToTimeSpan());
        }

        await commit.SaveAsync("deliver", CancellationToken.None);
        couriers.Unrecorded.TryRemove(message, out _);
    }

    private static async Task<Parcel> PackAsync(IQuerySession session, TrackedNotice tracked, CancellationToken cancellation)
    {
        var notice = tracked.Notice;
        var contacts = await session.ContactsAsync(long.MaxValue, cancellation);
        List<Enclosure> enclosures = [];
        if (notice.Report is { } report)
        {
            foreach (var format in new[] { Format.Pdf, Format.Xlsx })
            {
                var file = await session.FrozenFileAsync(report.Month, report.Revision, notice.Qse, format, cancellation);
                enclosures.Add(new($"report-{report.Month.Iso()}-r{report.Revision}.{format.Extension()}", format.MediaType(), file));
            }
        }

        return new(notice, tracked.RaisedAt, contacts.GetValueOrDefault(Contact.KeyOf(notice.To, Contacts.Party(notice))), enclosures);
    }
}
