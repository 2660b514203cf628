using Ercot.Compliance.Ledger.Storage;
using Npgsql;

namespace Ercot.Compliance.Faults;

/// <summary>Two commands open a ledger of the first release together, and both are killed at some moment of its upgrade.</summary>
internal sealed class KilledUpgrade : LoneFault
{
    private const string State = """
        select concat('format ', (select value from ercot.setting where name = 'format'), ', events ',
            (select string_agg(type, ' ' order by stream_id, version) from ercot.mt_events
                where type not in ('tombstone', 'committed', 'notice_attempted')),
            ', projections ', (select md5(string_agg(concat(facts, hours, intervals, entries), '' order by id)) from ercot.resource))
        """;

    private const string Begun = $"""
        select ({LedgerSchema.FormatQuery}) <> '1' or exists (
            select from pg_locks, pg_database d
            where d.oid = database and datname = current_database() and locktype = 'advisory' and mode = 'ExclusiveLock' and objid = $1::oid)
        """;

    /// <summary>Its notices are no part of the site's ledger, so they stay out of that mailbox.</summary>
    private static readonly string[] NoMail = ["env", "ERCOT_COMPLIANCE_SMTP=none"];

    private readonly WrittenLedger written = new("nodal-2026");
    private string? undisturbed;

    public override async Task<Round> RunAsync(Site site, Random random)
    {
        undisturbed ??= await FinishAsync(site, await LoadAsync(site));
        var database = await LoadAsync(site);
        var before = await ScalarAsync<string>(database, State);
        using (var one = site.Start(NoMail, null, "status", "--db", database))
        using (var other = site.Start(NoMail, null, "status", "--db", database))
        {
            await Promise.UntilAsync(() => ScalarAsync<bool>(database, Begun, Locks.Writing & uint.MaxValue), "the upgrade has begun");
            await Task.Delay(random.Next(1500));
            one.Kill();
            other.Kill();
        }

        var left = await ScalarAsync<string>(database, State);
        Promise.Keep(left == before || left == undisturbed, $"The upgrade was left half done: {left}");
        var finished = await FinishAsync(site, database);
        Promise.Keep(finished == undisturbed, $"The ledger is not as an undisturbed upgrade leaves it: {finished}");
        return new(Fault.KilledUpgrade, 1, left == before ? 1 : 0, left == before ? 0 : 1, TimeSpan.Zero);
    }

    private static async Task<T?> ScalarAsync<T>(string database, string sql, params object[] values)
    {
        await using var connection = new NpgsqlConnection($"{database};Pooling=false");
        await connection.OpenAsync();
        return await connection.ScalarAsync<T>(sql, values, default);
    }

    private async Task<string> LoadAsync(Site site)
    {
        var database = await site.Postgres.NewDatabaseAsync();
        await written.LoadAsync(database, default);
        return database;
    }

    private async Task<string?> FinishAsync(Site site, string database)
    {
        using var verify = site.Start(NoMail, null, "verify", "--checkpoint", written["checkpoint.json"], "--db", database);
        await verify.WaitForExitAsync().WithinPatienceAsync("verify has finished");
        Promise.Keep(verify.ExitCode == 0, $"verify exited with {verify.ExitCode}.");
        return await ScalarAsync<string>(database, State);
    }
}
