using Ercot.Compliance.Ledger.Storage;
using Npgsql;

namespace Ercot.Compliance.Ledger.Streams;

/// <summary>An event as the table holds it, trusted in nothing.</summary>
/// <param name="Hidden">Marten would leave it out of a replay, or read other data in its place.</param>
/// <param name="HashBefore">That of the event before it, where that is there and is earlier than all that were asked for.</param>
internal sealed record RawEvent(string Stream, long Version, string Type, string Data, string Hash, bool Hidden, string? HashBefore);

/// <summary>Marten's table of events as a whole: what we add to it, and how it is checked and copied.</summary>
internal static class EventTable
{
    public const string HoursIndex = "events_hours_by_month";

    public const string FeedIndex = "events_feed";

    public const string Additions = $"""
        -- The month comes first, so that a day's events share a few pages of it, however many years there are.
        create index if not exists {HoursIndex} on ercot.mt_events ((data ->> 'month'), stream_id)
            where type in ('hours_scored', 'hours_voided');
        create index if not exists {FeedIndex} on ercot.mt_events (seq_id) where type = 'entries_announced';

        create or replace function ercot.refuse_change() returns trigger language plpgsql as
            $$ begin raise exception 'Events are never changed or removed. Record a correction or a withdrawal instead.'; end $$;
        create or replace trigger append_only before update or delete or truncate on ercot.mt_events
            for each statement execute function ercot.refuse_change();

        do $$ begin
            alter table ercot.mt_events alter data set compression lz4;
        exception when feature_not_supported then null;
        end $$
        """;

    /// <summary>The member that names an event's line in a backup.</summary>
    public const string LineKind = "event";

    /// <summary>Every event after the sequence number in $1 as a line of JSON, in the order of the feed.</summary>
    public const string SelectLines = $"""
        select json_build_object('{LineKind}', json_build_object(
            'sequence', seq_id, 'stream', stream_id, 'version', version, 'type', type, 'hash', headers ->> '{HashChain.Header}', 'data', data))::text
        from {AllButTombstones} and seq_id > $1 order by seq_id
        """;

    /// <summary>After a commit fails, Marten fills the sequence numbers that it drew with empty events. They are no part of the ledger.</summary>
    private const string Tombstones = "mt_tombstone";

    private const string AllButTombstones = $"ercot.mt_events where (stream_id, type) is distinct from ('{Tombstones}', 'tombstone')";

    /// <summary>Takes lines of <see cref="SelectLines"/> in $1. An append would give each event a new place in the feed.</summary>
    public static string InsertLines(long afterCommit) => $"""
        with e as (
            select e.* from unnest($1::jsonb[]) line,
                jsonb_to_record(line -> '{LineKind}') e (sequence bigint, stream text, version bigint, type text, hash text, data jsonb)
            where {afterCommit} = 0 or (data -> 'stamp' ->> 'commit')::bigint > {afterCommit}),
        s as (
            insert into ercot.mt_streams as s (id, version) select stream, max(version) from e group by stream
            on conflict (id) do update set version = greatest(s.version, excluded.version))
        insert into ercot.mt_events (seq_id, id, stream_id, version, type, headers, data, timestamp)
        select sequence, gen_random_uuid(), stream, version, type, jsonb_build_object('{HashChain.Header}', hash), data,
            (data -> 'stamp' ->> 'recorded_at')::timestamptz
        from e
        """;

    /// <summary>A query for one member of the events of a type, after the sequence number in $1.</summary>
    public static string SelectMember(string type, string member) =>
        $"select data ->> '{member}' from ercot.mt_events where type = '{type}' and seq_id > $1";

    /// <summary>Those from a sequence number on, or with null all of them, in order of stream and version.</summary>
    public static IAsyncEnumerable<RawEvent> RawEventsAsync(this NpgsqlConnection connection, long? from, CancellationToken cancellation)
    {
        // The offset keeps the planner from reading every stream in order, to save itself a sort.
        var (events, before) = from is null ? (AllButTombstones, "null") : (
            $"(select * from {AllButTombstones} and seq_id >= {from} offset 0) e",
            $"(select headers ->> '{HashChain.Header}' from ercot.mt_events "
            + $"where stream_id = e.stream_id and version = e.version - 1 and seq_id < {from})");
        return connection.RowsAsync(
            $"""
            select coalesce(stream_id, ''), version, type, data, coalesce(headers ->> '{HashChain.Header}', ''),
                is_archived is true or bdata is not null, {before}
            from {events} order by stream_id, version
            """,
            [], row => new RawEvent(
                row.GetString(0), row.GetInt64(1), row.GetString(2), row.GetString(3), row.GetString(4), row.GetBoolean(5), row[6] as string),
            cancellation);
    }

    /// <summary>The version of each of these streams, or with null of all, by Marten's list of them.</summary>
    public static ValueTask<Dictionary<string, long>> ListedVersionsAsync(
        this NpgsqlConnection connection, string[]? streams, CancellationToken cancellation) => connection.RowsAsync(
        $"select id, version from ercot.mt_streams where {(streams is null ? $"id <> '{Tombstones}'" : "id = any($1)")}",
        streams is null ? [] : [streams],
        row => (row.GetString(0), row.GetInt64(1)), cancellation).ToDictionaryAsync(cancellationToken: cancellation);

    /// <summary>Whether the events, and another table with the same trigger, still refuse changes.</summary>
    public static Task<bool> IsAppendOnlyAsync(NpgsqlConnection connection, string other, CancellationToken cancellation) =>
        connection.ScalarAsync<bool>(
        """
        select count(*) = 2 from pg_trigger
        where tgrelid in ('ercot.mt_events'::regclass, to_regclass($1)) and tgname = 'append_only' and tgenabled in ('O', 'A')
        """,
        [other], cancellation);

    public static Task EmptyForRestoreAsync(NpgsqlConnection connection, CancellationToken cancellation) => connection.ExecuteAsync(
        """
        alter table ercot.mt_events disable trigger append_only;
        delete from ercot.mt_streams;
        alter table ercot.mt_events enable trigger append_only
        """,
        [], cancellation);

    /// <summary>The feed's readers may hold cursors from after the backup. Counting on from the clock puts all that follows beyond them.</summary>
    public static Task FinishRestoreAsync(NpgsqlConnection connection, CancellationToken cancellation) => connection.ExecuteAsync(
        """
        select setval('ercot.mt_events_sequence', greatest(max(seq_id), (extract(epoch from clock_timestamp()) * 1000000)::bigint))
        from ercot.mt_events;
        analyze ercot.mt_events, ercot.mt_streams
        """,
        [], cancellation);
}
