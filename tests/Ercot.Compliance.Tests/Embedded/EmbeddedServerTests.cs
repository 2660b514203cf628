using System.Diagnostics;
using System.Net.NetworkInformation;
using Ercot.Compliance.Ledger.Embedded;
using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Ledger.Streams;
using Npgsql;

namespace Ercot.Compliance.Tests.Embedded;

public sealed class EmbeddedServerTests
{
    [Fact]
    public async Task Commands_started_together_share_one_new_cluster_and_the_last_stops_it()
    {
        using var user = new CliUser();
        await Task.WhenAll(Enumerable.Range(1, 3).Select(unit =>
            user.RunAsync("import", user.Folder.Write($"{unit}.csv", Resources($"UNIT_{unit},QALPHA,generation,2020-01-01")))));

        Assert.False(IsRunning(user.Data));
        Assert.Equal(9, (await user.RunAsync("status", "--format", "json")).Json.GetArrayLength());
        Assert.False(IsRunning(user.Data));
    }

    [Fact]
    public async Task It_listens_on_loopback_only_behind_a_password_that_only_its_owner_reads()
    {
        using var folder = new ScratchFolder();
        using var server = EmbeddedServer.Join(folder.Path, null);
        var settings = new NpgsqlConnectionStringBuilder(server.ConnectionString) { Password = "wrong" };

        Assert.All(
            IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Where(listener => listener.Port == settings.Port),
            listener => Assert.Equal(System.Net.IPAddress.Loopback, listener.Address));
        var refusal = await Assert.ThrowsAsync<DatabaseUnavailableException>(
            () => Connections.OpenAsync(settings.ConnectionString, Duration.Zero, Cancellation));
        Assert.Contains("password authentication failed", refusal.Message);
        if (!OperatingSystem.IsWindows())
        {
            Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(folder["password"]));
        }
    }

    [Fact]
    public async Task The_bundled_server_runs_as_an_ordinary_user_and_its_cluster_keeps_its_version()
    {
        Assert.SkipWhen(BundledPostgres.Major is null, "This build could not fetch PostgreSQL.");
        using var user = new CliUser { Variables = { [PostgresBinaries.Variable] = "bundled" } };
        user.BecomeOrdinary();
        await user.RunAsync("record", "resource", "--resource", "UNIT_7", "--qse", "QALPHA", "--kind", "load", "--registered-on", "2020-01-01");

        user.Variables.Clear();
        Assert.Equal(3, (await user.RunAsync("status", "--format", "json")).Json.GetArrayLength());
        Assert.Equal("18", File.ReadAllText(Path.Combine(user.Data, "cluster", "PG_VERSION")).Trim());
        Assert.False(IsRunning(user.Data));
    }

    [Theory]
    [InlineData("KILL", 137)]
    [InlineData("TERM", 130)]
    public async Task A_command_that_is_stopped_midway_records_nothing_and_leaves_no_server(string signal, int exitCode)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only on Linux does a killed command's server stop by itself.");
        using var user = new CliUser();
        await user.RunAsync("status");
        using var import = user.Start("import", "-");
        await import.StandardInput.WriteAsync(QualifiedUnit[0]);
        await import.StandardInput.FlushAsync(Cancellation);
        await UntilAsync(() => IsRunning(user.Data), "the server is up");

        // TERM takes the same path as Ctrl-C, which a test runner in the background would pass on as ignored.
        Subprocess.Run("sh", null, "-c", $"kill -{signal} {import.Id}").EnsureSuccess();
        await import.WaitForExitAsync(Cancellation);

        Assert.Equal(exitCode, import.ExitCode);
        await UntilAsync(() => !IsRunning(user.Data), "the server has stopped");
        Assert.Equal(0, (await user.RunAsync("status", "--format", "json")).Json.GetArrayLength());
    }

    [Fact]
    public async Task A_server_whose_database_is_killed_exits_so_that_its_supervisor_can_start_both_again()
    {
        using var user = new CliUser();
        using var server = user.Start("serve", "--urls", "http://127.0.0.1:0");
        try
        {
            while (await server.StandardError.ReadLineAsync(Cancellation) is { } line && !line.StartsWith("Sign in", StringComparison.Ordinal))
            {
            }

            using var postmaster = Process.GetProcessById(Postmaster.Read(Cluster.PidFileIn(user.Data))!.ProcessId);
            var log = server.StandardError.ReadToEndAsync(Cancellation);
            postmaster.Kill(entireProcessTree: true);
            await server.WaitForExitAsync(Cancellation).WaitAsync(TimeSpan.FromMinutes(2), Cancellation);

            Assert.Equal(3, server.ExitCode);
            Assert.Contains("The embedded PostgreSQL has stopped", await log);
            Assert.Equal(1, (await user.RunAsync("users", "--format", "json")).Json.GetArrayLength());
        }
        finally
        {
            server.Kill();
        }
    }

    [Fact]
    public void After_a_power_cut_it_starts_again_and_leaves_alone_the_process_that_now_has_its_number()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "It needs sleep.");
        using var folder = new ScratchFolder();
        var pidFile = Cluster.PidFileIn(folder.Path);
        string[] lines;
        using (EmbeddedServer.Join(folder.Path, null))
        {
            lines = File.ReadAllLines(pidFile);
        }

        using var other = Process.Start(new ProcessStartInfo("sleep", "300") { UserName = ClusterAccount.For(folder["cluster"]) })!;
        File.WriteAllLines(pidFile, [$"{other.Id}", .. lines[1..]]);
        using (EmbeddedServer.Join(folder.Path, null))
        {
            Assert.NotEqual(other.Id, Postmaster.Read(pidFile)!.ProcessId);
        }

        Assert.False(other.HasExited);
        other.Kill();
    }

    [Fact]
    public async Task An_import_that_is_interrupted_while_it_writes_leaves_the_ledger_untouched()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "It sends a signal.");
        await using var ledger = await TestLedger.CreateAsync();
        using var user = new CliUser { Variables = { ["ERCOT_COMPLIANCE_DB"] = ledger.Database.Place.Server! } };

        // Notice books are written last, so a lock on them stops the import with its events already sent.
        await using var obstacle = await ledger.Database.Source.OpenConnectionAsync(Cancellation);
        await obstacle.ExecuteAsync($"begin; lock table {NoticeBookTable.Name} in share mode", [], Cancellation);
        using var import = user.Start("import", user.Folder.Write("1.csv", QualifiedUnit[0]), user.Folder.Write("2.csv", QualifiedUnit[1]));
        await UntilAsync(
            () => ledger.ScalarAsync<bool>(
                $"select exists (select from pg_locks where relation = '{NoticeBookTable.Name}'::regclass and not granted)"),
            "the import is writing");

        Subprocess.Run("sh", null, "-c", $"kill -TERM {import.Id}").EnsureSuccess();
        await import.WaitForExitAsync(Cancellation);
        await obstacle.ExecuteAsync("rollback", [], Cancellation);

        Assert.Equal((130, ""), (import.ExitCode, await import.StandardOutput.ReadToEndAsync(Cancellation)));
        Assert.Equal(2, (await ledger.ImportAsync(QualifiedUnit)).Commit);
    }

    [Fact]
    public async Task A_server_that_is_still_starting_is_waited_for()
    {
        var target = new NpgsqlConnectionStringBuilder(await TestServer.NewDatabaseAsync());
        var late = new NpgsqlConnectionStringBuilder(target.ConnectionString) { Port = Cluster.FreePort() };
        var opening = Connections.OpenAsync(late.ConnectionString, Duration.FromMinutes(2), Cancellation);
        await Task.Delay(300, Cancellation);
        Assert.False(opening.IsCompleted);

        using var listener = new System.Net.Sockets.TcpListener(System.Net.IPAddress.Loopback, late.Port);
        listener.Start();
        using var client = await listener.AcceptTcpClientAsync(Cancellation);
        using var server = new System.Net.Sockets.TcpClient(target.Host!, target.Port);
        _ = Task.WhenAny(
            client.GetStream().CopyToAsync(server.GetStream(), Cancellation), server.GetStream().CopyToAsync(client.GetStream(), Cancellation));

        await using var source = await opening;
        await using var command = source.CreateCommand("select current_database()");
        Assert.Equal(target.Database, await command.ExecuteScalarAsync(Cancellation));
    }

    private static bool IsRunning(string dataFolder) => File.Exists(Cluster.PidFileIn(dataFolder));
}
