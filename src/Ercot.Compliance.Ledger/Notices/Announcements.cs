using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Streams;

namespace Ercot.Compliance.Ledger.Notices;

/// <summary>Brings the feed and the notices of a Resource into line with its entries.</summary>
internal static class Announcements
{
    /// <summary>Entries older than this when they are imported are history, and nobody is told of them.</summary>
    public const int RecentDays = 35;

    /// <returns>How many new entries nobody was told of, because they are before <paramref name="tellFrom"/>.</returns>
    public static int Make(Outbox outbox, ResourceDocument before, ResourceDocument after, Instant now, Instant tellFrom)
    {
        var stream = StreamKeys.NoticesPrefix + after.Id;
        var announcedThrough = outbox[stream].AnnouncedThrough ?? Instant.MinValue;
        var through = Instant.Max(now, announcedThrough);
        var changes = EntryChange.Between(before.Entries.UpTo(announcedThrough), after.Entries.UpTo(through));
        if (changes.Count > 0)
        {
            outbox.Append(stream, new EntriesAnnounced(through, changes));
        }

        // An issued report tells of a month's verdict even before the feed has it.
        var current = after.Entries.ToDictionary(entry => entry.Id);
        if (changes.Count == 0 && before.Entries.All(entry => current.ContainsKey(entry.Id)))
        {
            return 0;
        }

        foreach (var notice in outbox[stream].Standing(notice => notice.Entry is not null && !current.ContainsKey(notice.Cause)).ToList())
        {
            outbox.Raise(stream, Letters.Retraction(notice));
        }

        // An entry that now falls to another QSE is told to that one. A month's verdicts wait for the report's next revision.
        var told = outbox[stream].Standing().Select(notice => notice.Cause).ToHashSet();
        foreach (var entry in changes.Where(change => change.Change == Change.Revised).Select(change => current[change.Entry.Id])
            .Where(entry => told.Contains(entry.Id) && !entry.IsMonthVerdict()))
        {
            outbox.Tell(entry, entry.Qse);
        }

        var notTold = 0;
        foreach (var entry in changes.Where(change => change.Change == Change.Added).Select(change => current[change.Entry.Id]))
        {
            var retracted = outbox[stream].Notices.LastOrDefault(tracked => tracked.Notice.Cause == entry.Id);

            // An entry that was foreseen and has now come due is news however long ago that was.
            var cameDue = before.Entries.Any(earlier => earlier.Id == entry.Id);
            if (retracted is not null || (!entry.IsMonthVerdict() && (cameDue || entry.At >= tellFrom)))
            {
                outbox.Tell(entry, entry.IsMonthVerdict() ? retracted!.Notice.Qse : entry.Qse);
            }
            else if (!entry.IsMonthVerdict() && Routing.For(entry).Count > 0)
            {
                notTold++;
            }
        }

        return notTold;
    }
}
