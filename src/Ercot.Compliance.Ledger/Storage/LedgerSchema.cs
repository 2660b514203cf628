using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Rulebooks;
using Ercot.Compliance.Ledger.Streams;
using JasperFx;
using Marten;
using Npgsql;

namespace Ercot.Compliance.Ledger.Storage;

/// <summary>Creates a ledger in an empty database, and keeps the few settings that are not events.</summary>
internal static class LedgerSchema
{
    public const string HoursIndex = "events_hours_by_month";

    public const string FeedIndex = "events_feed";

    /// <summary>Of the events, the projections and backups. A release that stores any of them differently raises it, and migrates.</summary>
    public const int Format = 1;

    private const string FormatSetting = "format";

    private const string Additions = $"""
        create table if not exists ercot.setting (name text primary key, value text not null);
        {ResourceTable.Definition};

        -- The hours stay in their row and the other parts move out, so that a day's append rewrites no more than it must.
        alter table {ResourceTable.Name} alter hours set storage main;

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
            alter table {ResourceTable.Name} alter facts set compression lz4, alter hours set compression lz4,
                alter intervals set compression lz4, alter entries set compression lz4;
        exception when feature_not_supported then null;
        end $$;
        """;

    public static async Task EnsureAsync(NpgsqlDataSource source, Lazy<IDocumentStore> store, CancellationToken cancellation)
    {
        CheckFormat(await OnceAsync(source, FormatSetting, $"{Format}", () => CreateAsync(source, store.Value, cancellation), cancellation));
    }

    public static async Task CheckFormatAsync(NpgsqlConnection connection, CancellationToken cancellation) =>
        CheckFormat(await ValueAsync(connection, FormatSetting, cancellation));

    /// <summary>Gives a setting. If it is not there, one process does the work that it stands for and then sets it.</summary>
    public static async Task<string> OnceAsync(NpgsqlDataSource source, string name, string value, Func<Task> work, CancellationToken cancellation)
    {
        await using var connection = await source.OpenConnectionAsync(cancellation);
        if (await SettingAsync(connection, name, cancellation) is { } done)
        {
            return done;
        }

        await using var transaction = await connection.BeginTransactionAsync(cancellation);
        await connection.ExecuteAsync("select pg_advisory_xact_lock($1)", [Locks.Schema], cancellation);
        if (await SettingAsync(connection, name, cancellation) is { } doneMeanwhile)
        {
            return doneMeanwhile;
        }

        await work();
        await SetAsync(connection, name, value, cancellation);
        await transaction.CommitAsync(cancellation);
        return value;
    }

    public static async Task<string?> SettingAsync(NpgsqlConnection connection, string name, CancellationToken cancellation) =>
        await connection.ScalarAsync<bool>(
            "select exists (select from pg_tables where schemaname = 'ercot' and tablename = 'setting')", [], cancellation)
            ? await ValueAsync(connection, name, cancellation)
            : null;

    public static Task SetAsync(NpgsqlConnection connection, string name, string value, CancellationToken cancellation) => connection.ExecuteAsync(
        "insert into ercot.setting values ($1, $2) on conflict (name) do update set value = $2", [name, value], cancellation);

    private static Task<string?> ValueAsync(NpgsqlConnection connection, string name, CancellationToken cancellation) =>
        connection.ScalarAsync<string>("select value from ercot.setting where name = $1", [name], cancellation);

    /// <param name="format">Null while the ledger is being created.</param>
    private static void CheckFormat(string? format)
    {
        if (format is not null && format != $"{Format}")
        {
            throw new DatabaseUnavailableException($"This ledger has format {format}, and this release reads format {Format}. Use a newer release.");
        }
    }

    // Each step can be repeated, so a creation that was interrupted is finished by the next command.
    private static async Task CreateAsync(NpgsqlDataSource source, IDocumentStore store, CancellationToken cancellation)
    {
        await store.Storage.Database.ApplyAllConfiguredChangesToDatabaseAsync(AutoCreate.CreateOrUpdate, ct: cancellation);
        await using (var connection = await source.OpenConnectionAsync(cancellation))
        {
            await connection.ExecuteAsync(Additions, [], cancellation);
        }

        // The whole rulebook is stored, so that a later release's built-in one cannot change this ledger's answers.
        await using var session = store.LightweightSession();
        var commit = await Commit.BeginAsync(session, Commit.ProgramActor, null, cancellation);
        if (commit.Stamp.Commit == 1)
        {
            commit.Append(StreamKeys.Rulebook, new RulebookAdopted(BuiltInRulebooks.Default));
            await commit.SaveAsync("create", cancellation);
        }
    }
}
