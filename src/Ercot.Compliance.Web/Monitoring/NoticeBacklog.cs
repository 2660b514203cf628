using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Ledger.Streams;
using Npgsql;

namespace Ercot.Compliance.Web.Monitoring;

/// <summary>Counts undelivered notices for probes and metrics. They ask often, so it counts again only after a commit.</summary>
internal sealed class NoticeBacklog(Database database)
{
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
            return position == before?.Position ? before : await NoticeBookTable.BacklogAsync(database.Source, position, limit.Token);
        }
        catch (Exception error) when (error is NpgsqlException or DatabaseUnavailableException or OperationCanceledException)
        {
            return null;
        }
    }
}
