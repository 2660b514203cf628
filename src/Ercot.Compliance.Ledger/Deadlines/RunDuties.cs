using Ercot.Compliance.Domain.Deadlines;
using Ercot.Compliance.Ledger.CapacityTests;
using Ercot.Compliance.Ledger.Commands;
using Ercot.Compliance.Ledger.Notices;
using Ercot.Compliance.Ledger.Reporting;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Rulebooks;
using Ercot.Compliance.Ledger.Streams;
using Marten;
using Wolverine;

namespace Ercot.Compliance.Ledger.Deadlines;

/// <summary>
/// Does what the date calls for: announces entries that have come due, sends reminders, and issues reports. It works from
/// the ledger and not from a timer's memory, so it catches up after downtime, and a second run does nothing.
/// </summary>
public sealed record RunDuties : Command, IYields<DutiesDone>;

internal sealed record DutiesDone(IReadOnlyList<YearMonth> ReportsDue) : Outcome;

public static class RunDutiesHandler
{
    private static readonly int[] ReminderDays = [7, 30, 90];

    public static async Task<Outcome> Handle(
        RunDuties command, IDocumentSession session, IMessageBus bus, LedgerSettings settings, CancellationToken cancellation)
    {
        var commit = await Commit.BeginAsync(session, command.Actor, null, cancellation);
        var now = settings.Clock.GetCurrentInstant();
        var rulebook = await session.RulebookAsync(long.MaxValue, cancellation);
        var documents = await session.AllDocumentsAsync(cancellation);
        var outbox = await Outbox.OpenAsync(commit, documents.Select(document => StreamKeys.NoticesPrefix + document.Id), cancellation);
        foreach (var document in documents)
        {
            Announcements.Make(outbox, document, document, now, now);
            if (Resource.From(document.Record, rulebook) is { } resource)
            {
                Remind(outbox, resource, now.Day());
                CapacityNotices.Remind(outbox, resource, now.Day());
            }
        }

        var reports = await IssuedReports.LoadAsync(session, long.MaxValue, cancellation);
        var due = (await DeadlineQuery.UnissuedMonthsAsync(session, reports, now.Day(), settings.ReportDay, cancellation))
            .FindAll(month => documents.Count > 0 && Deadline.ReportDate(month, settings.ReportDay) <= now.Day());
        if (!commit.IsEmpty)
        {
            await outbox.PostAsync(bus);
            await commit.SaveAsync("duties", cancellation);
        }

        return new DutiesDone(due) { Deliveries = outbox.Deliveries };
    }

    // Of the marks already passed, only the nearest gets a reminder, so downtime does not cause a burst of them.
    private static void Remind(Outbox outbox, Resource resource, LocalDate today)
    {
        foreach (var deadline in Deadline.Of(resource, today, Announcements.RecentDays))
        {
            int[] marks = deadline.Kind == DeadlineKind.FirstDayToAsk ? [0] : ReminderDays;
            foreach (var mark in marks.Where(mark => deadline.DaysLeft <= mark).Take(1))
            {
                outbox.Raise(StreamKeys.ResourceNotices(resource.Name), Letters.Reminder(deadline, resource.QseAtEndOf(today), mark));
            }
        }
    }
}
