using System.Diagnostics;
using Ercot.Compliance.Ledger.Embedded;
using Ercot.Compliance.Ledger.Storage;
using Npgsql;

namespace Ercot.Compliance.Web.Tests.Serving;

/// <summary>Through a real PgBouncer, with its default settings but for the one named.</summary>
public sealed class PoolerTests
{
    [Fact]
    public async Task A_crowd_on_two_nodes_leaves_room_for_a_command()
    {
        using var pooler = await PgBouncer.StartAsync("");
        await using var one = await Site.InMemoryAsync(server: pooler.Address);
        await using var other = await Site.InMemoryAsync(server: pooler.Address);
        await one.ImportAsync(QualifiedUnit);
        var officer = await one.AsAsync(Role.Officer);

        var pages = await Task.WhenAll(Enumerable.Range(0, 100).Select(i => officer.At(i % 2 == 0 ? one : other).GetAsync("/resources/UNIT_7")));

        Assert.All(pages, page => Assert.Equal(200, page.Status));
        using var user = new CliUser();
        Assert.Contains("UNIT_7", (await user.RunAsync("status", "--db", pooler.Address)).Output);
    }

    [Fact]
    public async Task A_pooler_with_no_connection_to_spare_is_named()
    {
        using var pooler = await PgBouncer.StartAsync("default_pool_size = 1");
        await using var source = await Connections.OpenAsync(pooler.Address, Duration.Zero, Cancellation);
        await using var only = await source.OpenConnectionAsync(Cancellation);

        var refusals = await Task.WhenAll(
            Assert.ThrowsAsync<DatabaseUnavailableException>(async () => await source.OpenConnectionAsync(Cancellation)),
            Assert.ThrowsAsync<DatabaseUnavailableException>(() => Connections.OpenAsync(pooler.Address, Duration.Zero, Cancellation)));

        Assert.All(refusals, refusal => Assert.Contains("default_pool_size", refusal.Message));
    }

    [Fact]
    public async Task In_transaction_mode_commands_work_and_serve_names_the_setting()
    {
        using var pooler = await PgBouncer.StartAsync("pool_mode = transaction");
        using var user = new CliUser { Variables = { ["ERCOT_COMPLIANCE_DB"] = pooler.Address } };
        await user.RunAsync("import", user.Folder.Write("resources.csv", QualifiedUnit[0]));

        var serve = await user.TryAsync("serve", "--urls", "http://127.0.0.1:0");
        Assert.Equal(3, serve.ExitCode);
        Assert.Contains("pool_mode = session", serve.Error);
    }

    private sealed class PgBouncer(ScratchFolder folder, Process process, string address) : IDisposable
    {
        public string Address => address;

        public static async Task<PgBouncer> StartAsync(string setting)
        {
            var program = $"{Environment.GetEnvironmentVariable("PATH")}:/usr/sbin".Split(':')
                .Select(place => Path.Combine(place, "pgbouncer")).FirstOrDefault(File.Exists);
            Assert.SkipWhen(program is null, "PgBouncer is not installed.");
            var server = new NpgsqlConnectionStringBuilder(await TestServer.NewDatabaseAsync());
            var (folder, port, account) = (new ScratchFolder(), Cluster.FreePort(), Environment.IsPrivilegedProcess ? "nobody" : null);
            var settings = folder.Write("pgbouncer.ini", $"""
                [databases]
                * = host={server.Host} port={server.Port} user={server.Username} password={server.Password}
                [pgbouncer]
                listen_addr = 127.0.0.1
                listen_port = {port}
                unix_socket_dir =
                auth_type = any
                {setting}

                """);
            var process = Process.Start(new ProcessStartInfo(program!, ["--quiet", settings]) { UserName = account });
            var pooler = new PgBouncer(folder, process!, $"Host=127.0.0.1;Port={port};Database={server.Database}");
            await (await Connections.OpenAsync(pooler.Address, Duration.FromMinutes(1), Cancellation)).DisposeAsync();
            return pooler;
        }

        public void Dispose()
        {
            process.Kill();
            process.Dispose();
            folder.Dispose();
        }
    }
}
