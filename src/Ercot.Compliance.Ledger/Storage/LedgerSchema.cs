using Marten;
using Npgsql;

namespace Ercot.Compliance.Ledger.Storage;

/// <summary>The ledger's format, and the few other settings that are not events.</summary>
internal static class LedgerSchema
{
    /// <summary>Of the events, the projections and backups. A release that stores any of them differently raises it, and migrates.</summary>
    public const int Format = 2;

    public const string Definition = "create table if not exists ercot.setting (name text primary key, value text not null)";

    public const string FormatQuery = $"select value from ercot.setting where name = '{FormatSetting}'";

    private const string FormatSetting = "format";

    /// <returns>The ledger's format, which may be an earlier one.</returns>
    public static async Task<int> EnsureAsync(NpgsqlDataSource source, Func<Task> create, CancellationToken cancellation) =>
        Known(await OnceAsync(source, FormatSetting, $"{Format}", create, cancellation));

    /// <summary>A ledger that is being created has none yet, and gets this release's.</summary>
    public static async Task<int> FormatAsync(NpgsqlConnection connection, CancellationToken cancellation) =>
        Known(await connection.ScalarAsync<string>(FormatQuery, [], cancellation) ?? $"{Format}");

    /// <summary>It takes effect when the session is saved.</summary>
    public static void SetFormat(IDocumentSession session, int format) =>
        session.QueueSqlCommand($"update ercot.setting set value = ? where name = '{FormatSetting}'", $"{format}");

    /// <summary>Another release may have upgraded the ledger, or restored an old backup into it, while this process was running.</summary>
    public static void RequireCurrent(int format)
    {
        if (format != Format)
        {
            throw new DatabaseUnavailableException($"This ledger has format {format}, and has yet to be upgraded. Any command does that.");
        }
    }

    public static int Known(string format) => int.TryParse(format, out var number) && number is >= 1 and <= Format
        ? number
        : throw new DatabaseUnavailableException($"This ledger has format {format}, and this release reads format {Format}. Use a newer release.");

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

    /// <summary>In another encoding all goes well until a name or a note has a letter that it lacks.</summary>
    public static async Task<string?> EncodingFaultAsync(NpgsqlDataSource source, CancellationToken cancellation) =>
        await source.RowsAsync("show server_encoding", [], row => row.GetString(0), cancellation) is [not "UTF8" and var encoding]
            ? $"The database's encoding is {encoding}, and a ledger needs UTF8. "
                + "Make one with: create database NAME encoding 'UTF8' template template0"
            : null;

    private static Task<string?> ValueAsync(NpgsqlConnection connection, string name, CancellationToken cancellation) =>
        connection.ScalarAsync<string>("select value from ercot.setting where name = $1", [name], cancellation);
}
