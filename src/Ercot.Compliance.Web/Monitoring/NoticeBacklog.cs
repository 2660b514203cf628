using Ercot.Compliance.Ledger.Notices;
using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Ledger.Streams;
using Npgsql;

namespace Ercot.Compliance.Web.Monitoring;

/// <summary>The notices that have not arrived, at a ledger position.</summary>
/// <param name="Retrying">Those of the waiting ones whose last attempt failed.</param>
internal sealed record Backlog(long Position, long Waiting, long Retrying, long Failed, Instant? OldestWaiting);

/// <summary>Counts undelivered notices for probes and metrics. They ask often, so it counts again only after a commit.</summary>
internal sealed class NoticeBacklog(Database database)
{
    private const string Count = $"""
        select count(*) filter (where waiting), count(*) filter (where waiting and (notice ->> 'failures')::int > 0),
            count(*) filter (where not waiting), min((notice ->> 'raised_at')::timestamptz) filter (where waiting)
        from {NoticeProjection.Table}, jsonb_path_query(data, '$.notices[*] ? (@.state != "delivered")') notice,
            lateral (select notice ->> 'state' = 'pending' as waiting) state
        """;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    private readonly Lock asking = new();
    private Task<Backlog?> last = Task.FromResult<Backlog?>(null);

    /// <summary>Null when the database does not tell in time.</summary>
    public async Task<Backlog?> LookAsync()
    {
        Task<Backlog?> look;
        lock (asking)
        {
            look = last = last.IsCompleted ? CountAsync(last.IsCompletedSuccessfully ? last.Result : null) : last;
        }

        return await Task.WhenAny(look, Task.Delay(Patience)) == look ? await look : null;
    }

    private async Task<Backlog?> CountAsync(Backlog? before)
    {
        using var limit = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        try
        {
            var position = await database.Source.PositionAsync(limit.Token);
            return position == before?.Position ? before : (await database.Source.RowsAsync(
                Count, [], row => new Backlog(position, row.GetInt64(0), row.GetInt64(1), row.GetInt64(2), row.InstantAt(3)), limit.Token)).Single();
        }
        catch (Exception error) when (error is NpgsqlException or OperationCanceledException)
        {
            return null;
        }
    }
}
