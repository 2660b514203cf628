using Ercot.Compliance.Ledger.Storage;
using Npgsql;

namespace Ercot.Compliance.Faults;

/// <summary>An import of telemetry is killed while it stages its blocks, once they are staged, and at some moment after its turn has come.</summary>
internal sealed class KilledStaging : LoneFault
{
    private const int Resources = 20, Days = 20, SamplesPerDay = 1440;

    private const string Staging = """
        select exists (select from pg_locks where relation = to_regclass('ercot.sample_block') and mode = 'RowExclusiveLock'
            and database = (select oid from pg_database where datname = current_database()))
        """;

    private const string Staged = "select exists (select from ercot.sample_block)";

    private const string State = """
        select concat((select count(*) from ercot.sample_block where staging is null), ' blocks and ',
            (select coalesce(sum((data ->> 'count')::int), 0) from ercot.mt_events where type = 'samples_recorded'), ' samples')
        """;

    private const string Nothing = "0 blocks and 0 samples";

    private static readonly string Whole = $"{Resources * Days} blocks and {Resources * Days * SamplesPerDay} samples";

    public override async Task<Round> RunAsync(Site site, Random random)
    {
        var (database, names) = (await site.Postgres.NewDatabaseAsync(), Enumerable.Range(0, Resources).Select(Batch.Resource).ToList());
        var file = site.Folder.Write("staged.csv", "resource,timestamp,expected_mw,actual_mw\n" + string.Concat(
            from minute in Enumerable.Range(0, Days * SamplesPerDay)
            from name in names
            select $"{name},{new DateTime(2026, 1, 1).AddMinutes(minute):s},100,{random.Next(90, 110)}\n"));
        var fleet = "resource,qse,kind,registered_on\n" + string.Concat(names.Select(name => $"{name},QALPHA,generation,2000-01-01\n"));
        await site.OutputAsync("import", site.Folder.Write("fleet.csv", fleet), "--db", database);
        await using var connection = new NpgsqlConnection($"{database};Pooling=false");
        await connection.OpenAsync();

        // While the writers' lock is held here, the import can stage and cannot commit.
        await connection.ExecuteAsync("select pg_advisory_lock($1)", [Locks.Writing], default);
        foreach (var moment in new[] { $"{Staging} or ({Staged})", Staged })
        {
            var left = await KillAsync(moment, 0);
            Promise.Keep(left == Nothing, $"An import that had no turn left {left}.");
        }

        await connection.ExecuteAsync("select pg_advisory_unlock($1)", [Locks.Writing], default);
        var third = await KillAsync($"{Staging} or exists (select from ercot.sample_block where staging is null)", random.Next(1500));
        Promise.Keep(third == Nothing || third == Whole, $"The import was left half done: {third}.");

        await site.OutputAsync("import", file, "--db", database);
        await site.OutputAsync("verify", "--db", database);
        var finished = await connection.ScalarAsync<string>(State, [], default);
        Promise.Keep(finished == Whole, $"After the import was sent again there are {finished}.");
        return new(Fault.KilledStaging, 3, third == Whole ? 2 : 3, third == Whole ? 1 : 0, TimeSpan.Zero);

        async Task<string?> KillAsync(string moment, int millisecondsLater)
        {
            using var import = site.Start("import", file, "--db", database);
            while (!await connection.ScalarAsync<bool>(moment, [], default))
            {
                Promise.Keep(!import.HasExited || import.ExitCode == 0, "The import ended before it was killed.");
                await Task.Delay(2);
            }

            await Task.Delay(millisecondsLater);
            import.Kill();
            await import.WaitForExitAsync();
            return await connection.ScalarAsync<string>(State, [], default);
        }
    }
}
