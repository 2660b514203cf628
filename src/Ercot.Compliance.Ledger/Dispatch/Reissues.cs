using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Ledger.Changes;
using Marten;

namespace Ercot.Compliance.Ledger.Dispatch;

/// <summary>A reissue takes the place of its original's whole day. Like any correction, it must be asked for.</summary>
internal static class Reissues
{
    /// <summary>The batch's days, once each reissue in it has replaced its original.</summary>
    public static List<DisclosedDay> Settle(FactBatch batch, Review review)
    {
        var (days, reissues) = batch.Disclosures.Settle();
        foreach (var reissue in reissues)
        {
            (review.Correcting ? batch.Warnings : batch.Faults).Add(review.Correcting
                ? reissue.Told(Reissue.Corrects(reissue.File, reissue.Original)
                    ? "Being named as a correction, it supersedes it."
                    : "Being the later of the two in this import, it supersedes it.")
                : reissue.Told(null, new(Remedy.CorrectByReissue)));
        }

        foreach (var name in reissues.SelectMany(reissue => reissue.Dropped).Except(days.Select(day => day.Name)))
        {
            batch.ForgetIfEmpty(name);
        }

        return days;
    }

    /// <summary>The recorded days that came in an original of one of these files, and that it no longer has. Only a correction gets any.</summary>
    /// <param name="held">What the ledger has for the days given.</param>
    public static async Task<List<DisclosedDay>> DroppedAsync(
        IQuerySession session, FactBatch batch, List<DisclosedDay> days, Dictionary<(string, string), DayEvent> held, Review review,
        CancellationToken cancellation)
    {
        var originals = (
            from day in days
            where day.IsOfResource()
            let earlier = held.GetValueOrDefault(DisclosureLog.IdentityOf(day))
            where earlier is DayDisclosed && Reissue.SameName(earlier.Day.Source.File, day.Source.File)
            group day by (earlier.Stamp.Commit, earlier.Day.Source.File, Key: day.Key())).ToDictionary(same => same.Key, same => same.First());
        List<DisclosedDay> dropped = [];
        var given = days.Select(DisclosureLog.IdentityOf).ToHashSet();
        foreach (var month in originals.Values.Select(day => day.OperatingDay).GroupBy(day => day.ToYearMonth()))
        {
            var streams = await session.MonthStreamsAsync(month.Key, cancellation);
            foreach (var (identity, @event) in await session.LatestAsync(streams, new(month.Min(), month.Max()), long.MaxValue, cancellation))
            {
                if (@event is DayDisclosed { Day: var day } && !given.Contains(identity)
                    && originals.TryGetValue((@event.Stamp.Commit, day.Source.File, day.Key()), out var reissued))
                {
                    dropped.Add(day);
                    batch.Warnings.Add(new Fault(
                        reissued.Source with { Line = 0 }, null, null,
                        $"It lacks {day.Name}, which the earlier file of this name had for {day.OperatingDay.Iso()}. "
                        + (review.Correcting ? "That day is withdrawn." : "That day stands; importing this file as a correction withdraws it.")));
                }
            }
        }

        return review.Correcting ? dropped : [];
    }
}
