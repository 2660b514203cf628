using Ercot.Compliance.Ledger.Hosting;
using Ercot.Compliance.Ledger.Storage;
using Npgsql;

namespace Ercot.Compliance.Tests.Storage;

public sealed class ServerAddressTests
{
    [Theory]
    [InlineData("postgres://us%40er:p%2Fw:d@db.example:6432/led%2Bger", "Host=db.example;Port=6432;Username=us@er;Password=p/w:d;Database=led+ger")]
    [InlineData("postgresql://[::1]/ledger?sslmode=verify-full", "Host=::1;Port=5432;Database=ledger;SSL Mode=VerifyFull")]
    [InlineData("postgres:///?host=/run/postgresql&user=u&dbname=d&port=1", "Host=/run/postgresql;Port=1;Username=u;Database=d")]
    [InlineData("postgres://%2Frun%2Fpostgresql/d?gssencmode=disable&keepalives=1", "Host=/run/postgresql;Port=5432;Database=d")]
    [InlineData("postgres://h?connect_timeout=3&maximum_pool_size=7", "Host=h;Port=5432;Timeout=3;Maximum Pool Size=7")]
    [InlineData("postgres://h?sslrootcert=/a&sslcert=/b&sslkey=/c", "Host=h;Port=5432;Root Certificate=/a;SSL Certificate=/b;SSL Key=/c")]
    [InlineData("postgres://h?sslrootcert=system&channel_binding=require", "Host=h;Port=5432;SSL Mode=VerifyFull;Channel Binding=Require")]
    public void A_url_means_what_it_does_to_libpq(string url, string expected) =>
        Assert.Equal(expected.Split(';').Order(), ServerAddress.Parse(url).ConnectionString.Split(';').Order());

    [Theory]
    [InlineData("postgres://u:secret@h/d?sslcrl=secret", "has the parameter sslcrl, which is not supported")]
    [InlineData("postgres://u:secret@h/d?target_session_attrs=read-write", "has the parameter target_session_attrs, which is not supported")]
    [InlineData("postgres://u:secret@h/d?sslmode=secret", "gives the parameter sslmode a value")]
    [InlineData("postgres://u:secret@h/d?connect_timeout=secret", "gives the parameter connect_timeout a value")]
    [InlineData("postgres://u:secret@h:99999/d", "is not understood")]
    [InlineData("postgres://u:secret@one,other/d", "is not understood")]
    public void A_refusal_names_the_parameter_and_no_value(string url, string expected)
    {
        var message = Assert.Throws<DatabaseUnavailableException>(() => ServerAddress.Parse(url)).Message;
        Assert.Contains(expected, message);
        Assert.DoesNotContain("secret", message);
    }

    [Fact]
    public async Task The_usual_parameters_reach_the_server()
    {
        var own = new NpgsqlConnectionStringBuilder(await TestServer.NewDatabaseAsync());
        var url = $"postgres://{own.Username}:{own.Password}@{Uri.EscapeDataString(own.Host!)}:{own.Port}/{own.Database}"
            + "?sslmode=prefer&connect_timeout=10&application_name=desk&options=-c%20work_mem%3D7MB";
        await using var source = await Connections.OpenAsync(url, Duration.Zero, Cancellation);

        const string sql = "select current_setting('application_name') || ' ' || current_setting('work_mem')";
        Assert.Equal(["desk 7MB"], await source.RowsAsync(sql, [], row => row.GetString(0), Cancellation));
        Assert.Equal(20, source.PoolSize());
    }

    [Theory]
    [InlineData("LATIN1")]
    [InlineData("SQL_ASCII")]
    public async Task No_ledger_is_begun_in_a_database_that_is_not_UTF8(string encoding)
    {
        var address = await TestServer.NewDatabaseAsync($"encoding '{encoding}' template template0");
        var refusal = await Assert.ThrowsAsync<DatabaseUnavailableException>(() => Ledgers.OpenAsync(new("", address), Cancellation));
        Assert.StartsWith($"The database's encoding is {encoding}, and a ledger needs UTF8.", refusal.Message);

        await using var source = NpgsqlDataSource.Create(address);
        Assert.Empty(await source.RowsAsync("select from pg_namespace where nspname like 'ercot%'", [], _ => 0, Cancellation));
    }
}
