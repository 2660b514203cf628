using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Streams;

namespace Ercot.Compliance.Ledger.Dispatch;

/// <summary>Withdraws a Resource's day, as when a reissue no longer lists it.</summary>
internal static class DisclosureWithdrawal
{
    /// <summary>The month of a key such as <c>ercot-sced/2026-07-08</c>; none for any other key.</summary>
    public static List<YearMonth> MonthsOf(string key) =>
        key.Split('/') is [var kind, var day] && Names.Find<Disclosure>(kind) is not null && Typed.Date(day) is { } date ? [date.ToYearMonth()] : [];

    /// <summary>Gives what the withdrawal does to the Resource's own stream: its listing rests on the days that are left.</summary>
    public static async Task<(LedgerEvent? Relisting, string Description)> WithdrawAsync(
        Commit commit, string resource, ResourceDocument document, string key, CancellationToken cancellation)
    {
        var streams = await commit.Session.ResourceStreamsAsync([resource], cancellation);
        var days = await commit.Session.DaysAsync(streams.Select(row => row.Stream), null, long.MaxValue, cancellation);
        var day = days.Find(each => each.Key().Equals(key, StringComparison.OrdinalIgnoreCase))
            ?? throw new NotFoundException($"{resource} has no standing fact {key}.{Nearest.Hint(key, days.Select(each => each.Key()))}");
        commit.Append(DisclosureLog.StreamOf(day), new DayVoided(day));
        days.Remove(day);

        var standing = document.Record.Facts.OfType<DisclosureListing>().FirstOrDefault();
        LedgerEvent? relisting = DisclosureImport.ListingOf(days, null) switch
        {
            null => standing is null ? null : new FactVoided(DisclosureListing.TheKey),
            var (listing, source) => listing.Equals(standing) ? null : new FactRecorded(listing, source),
        };
        return (relisting, day.Describe());
    }
}
