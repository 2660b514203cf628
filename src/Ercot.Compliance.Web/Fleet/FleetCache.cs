using Ercot.Compliance.Ledger.Commands;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Ledger.Streams;

namespace Ercot.Compliance.Web.Fleet;

/// <summary>
/// Keeps each Resource in memory, judged for today. Every use asks the database for the ledger's position, so an answer is never
/// stale, even after another process has written. After a write, only the Resources whose projections changed are judged again.
/// </summary>
internal sealed class FleetCache(Database database, LedgerSettings settings) : IDisposable
{
    /// <summary>With more changed than this, one read of them all is quicker than a read of each.</summary>
    private const int MostReadSingly = 25;

    private readonly SemaphoreSlim reading = new(1);
    private volatile FleetDay held = FleetDay.None;

    public async Task<FleetDay> NowAsync(CancellationToken cancellation)
    {
        var (position, today) = (await database.Source.PositionAsync(cancellation), settings.Clock.Today());
        if (held is var seen && IsFresh(seen))
        {
            return seen;
        }

        await reading.WaitAsync(cancellation);
        try
        {
            // Others are waiting for the same read, so one caller's leaving does not cancel it.
            return IsFresh(held) ? held : held = await ReadAsync(held.Day == today ? held : FleetDay.None, today, CancellationToken.None);
        }
        finally
        {
            reading.Release();
        }

        bool IsFresh(FleetDay fleet) => fleet.LastCommit.Commit >= position && fleet.Day == today;
    }

    public void Dispose() => reading.Dispose();

    private async Task<FleetDay> ReadAsync(FleetDay before, LocalDate today, CancellationToken cancellation)
    {
        await using var view = await LedgerView.OpenAsync(database, null, null, cancellation);

        // A row's xmin changes whenever it is written, be it by an import, a change of rulebook or a rebuild.
        var versions = await view.Session.Connection
            .RowsAsync($"select id, xmin::text from {ResourceTable.Name}", [], row => (row.GetString(0), row.GetString(1)), cancellation)
            .ToDictionaryAsync(cancellationToken: cancellation);
        var changed = versions.Keys.Union(before.Versions.Keys)
            .Where(stream => versions.GetValueOrDefault(stream) != before.Versions.GetValueOrDefault(stream))
            .ToList();
        var rows = before.Rows.RemoveRange(changed);
        string?[] names = changed.Count > MostReadSingly ? [null] : [.. changed.Select(stream => stream[StreamKeys.ResourcePrefix.Length..])];
        foreach (var name in names)
        {
            try
            {
                var read = await FleetRow.LoadAsync(view, new(today) { Resource = name }, cancellation);
                rows = rows.SetItems(read.Select(row => KeyValuePair.Create(StreamKeys.Resource(row.Resource.Name), row)));
            }
            catch (NotFoundException)
            {
                // Its registration was withdrawn.
            }
        }

        return new(await view.Session.Connection.LastCommitAsync(cancellation), today, rows, versions);
    }
}
