using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Ledger.Streams;
using Npgsql;

namespace Ercot.Compliance.Ledger.Telemetry;

/// <summary>
/// The blocks of samples, by their SHA-256. A block is first staged, under its import's id, and is no part of the ledger until a
/// commit that names it clears that id. From then on it never changes.
/// </summary>
internal static class BlockTable
{
    public const string Name = "ercot.sample_block";

    public const string Definition = $"""
        create table if not exists {Name} (sha256 text collate "C" not null, staging uuid, bytes bytea not null);
        alter table {Name} alter bytes set storage external;
        create unique index if not exists sample_block_kept on {Name} (sha256) where staging is null;
        create index if not exists sample_block_staged on {Name} (staging) where staging is not null;
        create or replace trigger append_only before update or delete on {Name}
            for each row when (old.staging is null) execute function ercot.refuse_change();
        create or replace trigger never_emptied before truncate on {Name} execute function ercot.refuse_change()
        """;

    /// <summary>The member that names a block's line in a backup.</summary>
    public const string LineKind = "block";

    /// <summary>Takes lines of <see cref="SelectLines"/> in $1.</summary>
    public const string InsertLines = $"""
        insert into {Name} (sha256, bytes)
        select b.sha256, decode(b.bytes, 'base64') from unnest($1::jsonb[]) line, jsonb_to_record(line -> '{LineKind}') b (sha256 text, bytes text)
        on conflict do nothing
        """;

    /// <summary>An import that waits longer than this for its turn may have to stage again. No answer depends on it, or on the clock.</summary>
    private static readonly TimeSpan Abandoned = TimeSpan.FromHours(1);

    /// <summary>Each block that an event after the sequence number in $1 names, as a line of JSON.</summary>
    public static string SelectLines { get; } = $"""
        select json_build_object('{LineKind}', json_build_object('sha256', sha256, 'bytes', replace(encode(bytes, 'base64'), e'\n', '')))::text
        from {Name} where staging is null and sha256 = any(array({EventTable.SelectMember(SamplesRecorded.StoredName, "sha256")}))
        """;

    /// <summary>Such ids sort by their time.</summary>
    public static Guid NewStaging() => Guid.CreateVersion7();

    public static async Task StageAsync(NpgsqlConnection connection, Guid staging, List<SampleBlock> blocks, CancellationToken cancellation)
    {
        await using var copy = await connection.BeginBinaryImportAsync($"copy {Name} (sha256, staging, bytes) from stdin binary", cancellation);
        foreach (var block in blocks)
        {
            await copy.WriteRowAsync(cancellation, block.Sha256, staging, block.Bytes);
        }

        await copy.CompleteAsync(cancellation);
    }

    /// <summary>Those that are still staged. No sweep can take them before the transaction ends.</summary>
    public static ValueTask<HashSet<string>> HoldAsync(NpgsqlConnection connection, Guid staging, CancellationToken cancellation) =>
        connection.RowsAsync($"select sha256 from {Name} where staging = $1 for update", [staging], row => row.GetString(0), cancellation)
            .ToHashSetAsync(cancellationToken: cancellation);

    /// <summary>In the transaction of the commit that names them. One that the ledger has already stays staged, and is discarded.</summary>
    public static Task KeepAsync(NpgsqlConnection connection, Guid staging, string[] hashes, CancellationToken cancellation) =>
        connection.ExecuteAsync(
            $"""
            update {Name} b set staging = null
            where staging = $1 and sha256 = any($2) and (select true from {Name} where sha256 = b.sha256 and staging is null) is null
            """,
            [staging, hashes], cancellation);

    /// <summary>Removes what this import has left staged, and what others abandoned when they were killed.</summary>
    public static Task SweepAsync(NpgsqlDataSource source, Guid staging, CancellationToken cancellation) => source.ExecuteAsync(
        $"delete from {Name} where ctid = any(array(select ctid from {Name} where staging = $1 or staging between $2 and $3 for update skip locked))",
        [staging, Guid.Empty, Guid.CreateVersion7(TimeProvider.System.GetUtcNow() - Abandoned)], cancellation);

    /// <summary>By the hash of the bytes as they are now, so a block that was changed is not among them.</summary>
    public static ValueTask<Dictionary<string, SampleBlock>> ReadAsync(
        NpgsqlConnection connection, string[] hashes, CancellationToken cancellation) =>
        connection.RowsAsync(
            $"select bytes from {Name} where sha256 = any($1) and staging is null", [hashes], row => new SampleBlock(row.GetFieldValue<byte[]>(0)),
            cancellation).DistinctBy(block => block.Sha256).ToDictionaryAsync(block => block.Sha256, cancellationToken: cancellation);

    /// <summary>Those of the hashes whose block is gone, or is there with other bytes.</summary>
    public static IAsyncEnumerable<(string Sha256, bool Gone)> DamagedAsync(
        NpgsqlConnection connection, string[] hashes, CancellationToken cancellation) => connection.RowsAsync(
        $"""
        select named, found is null
        from (select named, (select encode(sha256(bytes), 'hex') from {Name} where sha256 = named and staging is null) as found
            from unnest($1::text[]) named offset 0) looked
        where found is distinct from named
        """,
        [hashes], row => (row.GetString(0), row.GetBoolean(1)), cancellation);
}
