using Ercot.Compliance.Ledger.Storage;
using Npgsql;

namespace Ercot.Compliance.Ledger.Resources;

/// <summary>The table of <see cref="QualificationProjection"/>, with one <see cref="ResourceRow"/> for each stream.</summary>
internal static class ResourceTable
{
    public const string Name = "ercot.resource";

    // The type is json, not jsonb, which the server would have to take apart and put together again.
    public const string Definition = $"""
        create table if not exists {Name} (id text primary key, name text, facts json, hours json, intervals json, entries json);

        -- The hours stay in their row and the other parts move out, so that a day's append rewrites no more than it must.
        alter table {Name} alter hours set storage main;

        do $$ begin
            alter table {Name} alter facts set compression lz4, alter hours set compression lz4,
                alter intervals set compression lz4, alter entries set compression lz4;
        exception when feature_not_supported then null;
        end $$
        """;

    private const int RowsInOneStatement = 250;

    private const string Upsert = $"""
        insert into {Name} as r
        select id, name, convert_from(f, 'UTF8')::json, convert_from(h, 'UTF8')::json, convert_from(i, 'UTF8')::json, convert_from(e, 'UTF8')::json
        from unnest($1, $2, $3, $4, $5, $6) given (id, name, f, h, i, e)
        on conflict (id) do update set name = excluded.name, facts = coalesce(excluded.facts, r.facts), hours = coalesce(excluded.hours, r.hours),
            intervals = coalesce(excluded.intervals, r.intervals), entries = coalesce(excluded.entries, r.entries)
        """;

    public static IAsyncEnumerable<ResourceRow> ResourceRowsAsync(this NpgsqlConnection connection, string[] streams, CancellationToken cancellation)
    {
        return connection.RowsAsync(
            $"select id, name, facts, hours, intervals, entries from {Name} where id = any($1)", [streams],
            row => new ResourceRow(row.GetString(0), row[1] as string, Part(row, 2), Part(row, 3), Part(row, 4), Part(row, 5)), cancellation);

        static byte[]? Part(NpgsqlDataReader row, int column) => row.IsDBNull(column) ? null : row.GetFieldValue<byte[]>(column);
    }

    /// <summary>Only the facts, of the Resources that have a tag among them.</summary>
    public static IAsyncEnumerable<ResourceRow> TaggedRowsAsync(this NpgsqlConnection connection, CancellationToken cancellation) =>
        connection.RowsAsync(
        $"""select id, name, facts from {Name} where strpos(facts::text, '"type":"tag"') > 0 order by id""", [],
        row => new ResourceRow(row.GetString(0), row[1] as string, row.GetFieldValue<byte[]>(2), null, null, null), cancellation);

    /// <summary>The connection must be in the transaction of a commit.</summary>
    public static async Task StoreAsync(this NpgsqlConnection connection, IEnumerable<ResourceRow> changed, CancellationToken cancellation)
    {
        foreach (var rows in changed.Chunk(RowsInOneStatement))
        {
            await connection.ExecuteAsync(
                Upsert,
                [Of(it => it.Id), Of(it => it.Name), Of(it => it.Facts), Of(it => it.Hours), Of(it => it.Intervals), Of(it => it.Entries)],
                cancellation);

            T[] Of<T>(Converter<ResourceRow, T> column) => Array.ConvertAll(rows, column);
        }
    }

    public static ValueTask<List<string>> ResourceNamesAsync(this NpgsqlConnection connection, CancellationToken cancellation) =>
        connection.RowsAsync($"select name from {Name} where name is not null", [], row => row.GetString(0), cancellation).ToListAsync(cancellation);

    /// <summary>A quotation mark inside a JSON string is escaped, so no text but an entry's id can match.</summary>
    public static Task<string?> StreamOfEntryAsync(this NpgsqlConnection connection, string entryId, CancellationToken cancellation) =>
        connection.ScalarAsync<string>(
            $"""select id from {Name} where strpos(entries::text, '"id":' || to_json($1::text)) > 0""", [entryId.Replace('\0', ' ')], cancellation);
}
