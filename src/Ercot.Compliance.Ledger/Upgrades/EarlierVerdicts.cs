using System.Text.Json;
using Ercot.Compliance.Ledger.Notices;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Serialization;
using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Ledger.Streams;
using Marten;

namespace Ercot.Compliance.Ledger.Upgrades;

/// <summary>
/// A Resource's entries as an earlier release decided them, which this one cannot work out. They are taken from the feed, since that
/// is under the hash chain and in every backup. Only those that had yet to be announced come from the projection.
/// </summary>
internal static class EarlierVerdicts
{
    /// <param name="events">The Resource's own.</param>
    public static async Task<IEnumerable<Entry>> LoadAsync(
        IQuerySession session, string stream, List<LedgerEvent> events, CancellationToken cancellation)
    {
        var feed = (await session.EventsAsync(StreamKeys.NoticesPrefix + stream, long.MaxValue, cancellation)).OfType<EntriesAnnounced>().ToList();
        var announced = feed.SelectMany(item => item.Changes).GroupBy(change => change.Entry.Id, (_, changes) => changes.Last())
            .Where(change => change.Change != Change.Withdrawn)
            .Select(change => change.Entry);

        // A commit of facts that announced nothing found nothing to announce.
        var through = events.Where(@event => @event is not IncidentHandled).Select(@event => @event.Stamp.RecordedAt)
            .Concat(feed.Select(item => item.Through)).Max();
        var projected = await session.Connection.ScalarAsync<string>(
            $"select entries from {ResourceTable.Name} where id = $1", [stream], cancellation);
        var toCome = JsonSerializer.Deserialize<List<HistoryEntry>>(projected ?? "[]", StoredJson.Options)!.Where(entry => entry.At > through);
        return announced.Concat(toCome).OrderBy(entry => entry.At).Select(entry => new Entry(
            entry.Id, entry.Resource, entry.Qse, entry.Service, entry.At, entry.Kind, entry.Reason, entry.ValidThrough, entry.Rule, entry.Explanation,
            Grounds.None));
    }
}
