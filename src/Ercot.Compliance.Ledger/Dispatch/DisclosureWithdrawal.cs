using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Streams;

namespace Ercot.Compliance.Ledger.Dispatch;

/// <summary>Withdraws a Resource's day.</summary>
internal static class DisclosureWithdrawal
{
    /// <summary>Such as <c>ercot-sced/2026-07-08</c>.</summary>
    public static bool IsKey(string key) =>
        key.Split('/') is [var kind, var day] && Names.Find<Disclosure>(kind) is not null && Typed.Date(day) is not null;

    /// <summary>Gives what the withdrawal does to the Resource's own stream, and the day in words.</summary>
    /// <param name="disclosed">Receives the event.</param>
    public static async Task<(List<LedgerEvent>, string)> WithdrawAsync(
        Commit commit, string resource, ResourceDocument document, string key, List<DayEvent> disclosed, CancellationToken cancellation)
    {
        var days = await commit.Session.AllDaysAsync([resource], cancellation);
        var day = days.Find(each => each.Key().Equals(key, StringComparison.OrdinalIgnoreCase))
            ?? throw new NotFoundException(new Message($"{resource} has no standing fact {key}.").Suggesting(key, days.Select(each => each.Key())));
        disclosed.Add((DayEvent)commit.Append(DisclosureLog.StreamOf(day), new DayVoided(day)));
        days.Remove(day);
        return (Relisting(document, days), day.Describe());
    }

    /// <summary>A Resource's listing rests on the days that are left.</summary>
    public static List<LedgerEvent> Relisting(ResourceDocument document, IReadOnlyCollection<DisclosedDay> left)
    {
        var standing = document.Record.Facts.OfType<DisclosureListing>().FirstOrDefault();
        return DisclosureImport.ListingOf(left, null) switch
        {
            null => standing is null ? [] : [new FactVoided(DisclosureListing.TheKey)],
            var (listing, source) => listing.Equals(standing) ? [] : [new FactRecorded(listing, source)],
        };
    }
}
