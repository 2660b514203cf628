using Ercot.Compliance.Ledger.Hosting;
using Ercot.Compliance.Ledger.Storage;

namespace Ercot.Compliance.Tests.Embedded;

public sealed class HousekeepingTests
{
    [Fact]
    public async Task A_command_that_writes_vacuums_the_tables_that_are_mostly_dead_rows()
    {
        using var user = new CliUser();
        await using var database = await Ledgers.OpenAsync(new(user.Data), Cancellation);
        await using var connection = await database.Source.OpenConnectionAsync(Cancellation);
        await connection.ExecuteAsync(
            """
            create table "Mostly dead" with (autovacuum_enabled = off) as select generate_series(1, 2000) n;
            create table half_dead with (autovacuum_enabled = off) as select generate_series(1, 4000) n;
            delete from "Mostly dead" where n > 100;
            delete from half_dead where n > 2000;
            select pg_stat_force_next_flush();
            """, [], Cancellation);

        await user.RunAsync("import", user.Folder.Write("resources.csv", Resources("UNIT_7,QALPHA,generation,2020-01-01")));

        Assert.Equal(
            "Mostly dead",
            await connection.ScalarAsync<string>(
                "select string_agg(relname, ', ') from pg_stat_user_tables where vacuum_count > 0", [], Cancellation));
    }
}
