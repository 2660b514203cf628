using Ercot.Compliance.Ledger.Storage;
using Npgsql;

namespace Ercot.Compliance.Ledger.Streams;

/// <summary>The notices that have not arrived, at a ledger position.</summary>
/// <param name="Retrying">Those of the waiting ones whose last attempt failed.</param>
internal sealed record Backlog(long Position, long Waiting, long Retrying, long Failed, Instant? OldestWaiting);

/// <summary>Marten's table of notice books, for what its documents have no call for.</summary>
internal static class NoticeBookTable
{
    public const string Alias = "notice_book";

    public const string Name = $"ercot.mt_doc_{Alias}";

    public static Task EmptyAsync(NpgsqlConnection connection, CancellationToken cancellation) =>
        connection.ExecuteAsync($"delete from {Name}", [], cancellation);

    public static ValueTask<List<string>> IdsAsync(NpgsqlConnection connection, CancellationToken cancellation) =>
        connection.RowsAsync($"select id from {Name}", [], row => row.GetString(0), cancellation).ToListAsync(cancellation);

    public static Task<bool> HoldsAsync(NpgsqlConnection connection, string id, string json, CancellationToken cancellation) =>
        connection.ScalarAsync<bool>($"select data = $2::jsonb from {Name} where id = $1", [id, json], cancellation);

    public static async Task<Backlog> BacklogAsync(NpgsqlDataSource source, long position, CancellationToken cancellation) => (await source.RowsAsync(
        $"""
        select count(*) filter (where waiting), count(*) filter (where waiting and (notice ->> 'failures')::int > 0),
            count(*) filter (where not waiting), min((notice ->> 'raised_at')::timestamptz) filter (where waiting)
        from {Name}, jsonb_path_query(data, '$.notices[*] ? (@.state != "delivered")') notice,
            lateral (select notice ->> 'state' = 'pending' as waiting) state
        """,
        [], row => new Backlog(position, row.GetInt64(0), row.GetInt64(1), row.GetInt64(2), row.InstantAt(3)), cancellation)).Single();
}
