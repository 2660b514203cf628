using Ercot.Compliance.Ledger.Backups;
using Ercot.Compliance.Ledger.Storage;
using Npgsql;

namespace Ercot.Compliance.Web.Access;

/// <summary>The server's own tables. They are in the ledger's database, but they are not events: a secret must be removable.</summary>
internal static class AccessSchema
{
    private const string Tables = """
        create schema if not exists ercot_access;
        create table if not exists ercot_access.account (
            key text primary key, name text not null, role text not null, qse text, password_hash text,
            stamp uuid not null default gen_random_uuid(), signed_in_at timestamptz);
        create table if not exists ercot_access.token (
            id text primary key, account text not null references ercot_access.account on delete cascade, sha256 bytea not null unique,
            label text not null, created_at timestamptz not null default now(), expires_at timestamptz, revoked_at timestamptz);
        create table if not exists ercot_access.link (
            account text primary key references ercot_access.account on delete cascade, sha256 bytea not null, expires_at timestamptz not null);
        create table if not exists ercot_access.protection_key (xml text not null);
        create table if not exists ercot_access.answer (
            caller text not null, key text not null, request bytea not null, at timestamptz not null default now(), media_type text, body bytea,
            primary key (caller, key));
        """;

    /// <summary>What a backup carries. The other tables are short-lived: a restore only signs people out.</summary>
    public static IReadOnlyList<KeptTable> Kept { get; } = [new("user", "ercot_access.account"), new("token", "ercot_access.token")];

    public static Task EnsureAsync(NpgsqlDataSource source, CancellationToken cancellation) =>
        LedgerSchema.OnceAsync(source, "access 1", "ready", () => source.RowsAsync(Tables, [], _ => 0, cancellation), cancellation);

    /// <summary>One statement on a connection of its own.</summary>
    public static async Task<List<T>> RowsAsync<T>(
        this NpgsqlDataSource source, string sql, object?[] values, Func<NpgsqlDataReader, T> read, CancellationToken cancellation)
    {
        await using var connection = await source.OpenConnectionAsync(cancellation);
        return await connection.RowsAsync(sql, Array.ConvertAll(values, value => value ?? DBNull.Value), read, cancellation)
            .ToListAsync(cancellation);
    }

    public static Instant? InstantAt(this NpgsqlDataReader row, int column) =>
        row.IsDBNull(column) ? null : Instant.FromUnixTimeSeconds(row.GetFieldValue<DateTimeOffset>(column).ToUnixTimeSeconds());
}
