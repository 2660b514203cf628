using Ercot.Compliance.Ledger.Backups;
using Ercot.Compliance.Ledger.Storage;
using Npgsql;

namespace Ercot.Compliance.Web.Access;

/// <summary>The server's own tables. They are in the ledger's database, but they are not events: a secret must be removable.</summary>
internal static class AccessSchema
{
    /// <summary>What a backup carries.</summary>
    private const string Lasting = """
        create schema if not exists ercot_access;
        create table if not exists ercot_access.account (
            key text primary key, name text not null, role text not null, qse text, password_hash text,
            stamp uuid not null default gen_random_uuid(), signed_in_at timestamptz);
        create table if not exists ercot_access.token (
            id text primary key, account text not null references ercot_access.account on delete cascade, sha256 bytea not null unique,
            label text not null, created_at timestamptz not null default now(), expires_at timestamptz, revoked_at timestamptz);
        """;

    /// <summary>What the nodes share so that any can take the next request. Its loss signs users out, and loses no record.</summary>
    private const string Transient = """
        create schema if not exists ercot_transient;
        create table if not exists ercot_transient.link (
            sha256 bytea primary key, account text not null references ercot_access.account on delete cascade, expires_at timestamptz not null);
        create table if not exists ercot_transient.protection_key (xml text not null);
        create table if not exists ercot_transient.attempt (sha256 bytea primary key, count int not null, expires_at timestamptz not null);
        create table if not exists ercot_transient.answer (
            caller text not null, key text not null, request bytea not null, at timestamptz not null default now(), media_type text, body bytea,
            primary key (caller, key));
        create table if not exists ercot_transient.draft (id text primary key, yaml bytea not null, expires_at timestamptz not null);
        create unlogged table if not exists ercot_transient.upload (
            id text primary key, account text not null references ercot_access.account on delete cascade, names text[] not null,
            choices text not null, sent_at timestamptz not null default now(), run int not null default 0, confirmed bool not null default false,
            step text, percent bigint, beat_at timestamptz, result text);
        create unlogged table if not exists ercot_transient.upload_part (
            upload text references ercot_transient.upload on delete cascade, file int, part int, bytes bytea not null,
            primary key (upload, file, part));
        """;

    /// <summary>What a backup carries. The other tables are short-lived: a restore only signs people out.</summary>
    public static IReadOnlyList<KeptTable> Kept { get; } = [new("user", "ercot_access.account"), new("token", "ercot_access.token")];

    public static Task EnsureAsync(NpgsqlDataSource source, CancellationToken cancellation) =>
        LedgerSchema.OnceAsync(source, "access 2", "ready", () => source.ExecuteAsync(Lasting + Transient, [], cancellation), cancellation);

    /// <summary>For what nodes that start together must do one after another.</summary>
    public static async Task<T> AloneAsync<T>(NpgsqlDataSource source, Func<Task<T>> work, CancellationToken cancellation)
    {
        await using var connection = await source.OpenConnectionAsync(cancellation);
        await using var transaction = await connection.BeginTransactionAsync(cancellation);
        await connection.ExecuteAsync("select pg_advisory_xact_lock($1)", [Locks.Schema], cancellation);
        return await work();
    }
}
