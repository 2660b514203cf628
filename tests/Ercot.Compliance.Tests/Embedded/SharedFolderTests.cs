using System.Diagnostics;
using Ercot.Compliance.Ledger.Embedded;
using static Ercot.Compliance.Tests.Embedded.DataFolder;

namespace Ercot.Compliance.Tests.Embedded;

/// <summary>A second command reaches the server that runs on its folder or is refused, and touches no other.</summary>
public sealed class SharedFolderTests : IDisposable
{
    private const string Unreachable = "in use by a process that cannot be reached from here";

    private readonly DataFolder data = new();

    [Fact]
    public async Task A_second_container_is_refused_with_advice_and_has_its_turn_when_the_first_has_left()
    {
        InContainer();
        using (var first = data.Join())
        {
            await RefusedAsync("docker exec");
            Assert.Equal(1, Ask<int>(first, "select 1"));
        }

        await data.User.RunAsync("verify");
    }

    [Fact]
    public async Task A_server_that_nobody_uses_is_not_stopped_or_deleted_from_another_container()
    {
        InContainer();
        Directory.CreateDirectory(data.User.Data);
        data.Cluster.TryOpen(inUse: false);
        await RefusedAsync(Unreachable);

        // The same processes but another network.
        data.User.Launcher = [.. Container.Launcher.Except(["--pid", "--mount-proc"])];
        await RefusedAsync(Unreachable);
    }

    [Fact]
    public async Task Another_server_on_the_same_port_with_the_same_password_hears_nothing()
    {
        InContainer();
        using var twin = new DataFolder();
        data.Create();
        data.CopyTo(twin);
        using var first = data.Join();
        data.User.Launcher = [.. Container.Launcher, .. twin.Unlocked(data.Postmaster!.Port)];

        await RefusedAsync(Unreachable);
        var log = File.ReadAllText(twin["cluster/server.log"]);
        Assert.Contains("ready to accept connections", log);
        Assert.DoesNotContain("connection received", log);
    }

    [Fact]
    public void A_folder_copied_while_its_server_runs_gets_a_server_of_its_own()
    {
        using var copy = new DataFolder();
        using var original = data.Join();
        var before = data.Postmaster;
        data.CopyTo(copy);
        Assert.Equal(before, copy.Postmaster);

        EmbeddedServer.Retire(copy.User.Data);
        using (var own = copy.Join())
        {
            Assert.Equal(copy.Cluster.Folder, Ask<string>(own, "show data_directory"));
        }

        Assert.False(copy.Cluster.IsLive);
        Assert.Equal(before, data.Postmaster);
        Assert.Equal(data.Cluster.Folder, Ask<string>(original, "show data_directory"));
    }

    [Fact]
    public void A_server_that_holds_no_lock_is_shared_and_stopped_by_its_last_user()
    {
        data.Create();
        data.StartUnlocked();
        var before = data.Postmaster;
        using (FileLock.TryShared(data["users.lock"]))
        {
            data.Join().Dispose();
        }

        Assert.Equal(before, data.Postmaster);
        data.Join().Dispose();
        Assert.Null(data.Postmaster);
    }

    [Theory]
    [InlineData(true, "elsewhere.log")]
    [InlineData(false, "server.log")]
    public async Task A_server_of_the_first_release_is_known_from_another_container_by_its_user_or_its_log(bool used, string log)
    {
        InContainer();
        data.Create();
        data.StartUnlocked(log);
        using var share = used ? FileLock.TryShared(data["users.lock"]) : null;
        await RefusedAsync(Unreachable);
    }

    [Fact]
    public async Task Another_account_is_told_to_run_as_the_owner()
    {
        Assert.SkipUnless(Environment.IsPrivilegedProcess, "It needs two accounts.");
        data.User.BecomeOrdinary();
        using var first = data.Join();
        Assert.SkipWhen(ClusterAccount.For(data.Cluster.Folder) == "nobody", "It needs the account postgres.");
        Shell("""chmod a+rwx "$1" """, data.User.Data);
        await RefusedAsync("as the account that owns it");
    }

    [Fact]
    public async Task Root_with_a_containers_rights_shares_the_server_of_a_nameless_account_and_does_not_take_its_files()
    {
        Assert.SkipUnless(Environment.IsPrivilegedProcess, "It needs two accounts.");
        data.Create();
        Shell("""chown -R 54321:54321 "$1" """, data.Cluster.Folder);
        data.StartUnlocked();
        data.User.Launcher = ["setpriv", "--bounding-set=-sys_ptrace,-lease"];

        await data.User.RunAsync("status");
        Assert.Equal("54321", Shell("""stat -c %u "$1" """, data.Cluster.Folder));
        Assert.False(data.Cluster.IsLive);
    }

    [Fact]
    public async Task With_locks_switched_off_it_refuses()
    {
        using var first = data.Join();
        data.User.Variables["DOTNET_SYSTEM_IO_DISABLEFILELOCKING"] = "1";
        await RefusedAsync("Locks do not work");
    }

    [Fact]
    public async Task On_a_file_system_that_has_no_locks_it_creates_nothing()
    {
        data.User.Launcher = ["strace", "-f", "-o", "/dev/null", "-e", "trace=flock", "-e", "inject=flock:error=ENOLCK"];
        Assert.SkipUnless(Subprocess.Run("strace", null, [.. data.User.Launcher[1..], "true"]).ExitCode == 0, "It needs strace to fail each lock.");
        await RefusedAsync("Locks do not work");
        Assert.Equal([data["control.lock"]], Directory.GetFileSystemEntries(data.User.Data));
    }

    [Fact]
    public async Task No_server_starts_while_one_process_of_the_last_one_lives()
    {
        Directory.CreateDirectory(data.User.Data);
        data.Cluster.TryOpen(inUse: false);
        var postmaster = data.Postmaster!.ProcessId;
        using var child = Process.GetProcessById(int.Parse(File.ReadAllText($"/proc/{postmaster}/task/{postmaster}/children").Split(' ')[0]));
        try
        {
            Shell($"kill -STOP {child.Id} && kill -KILL {postmaster}");
            await RefusedAsync(Unreachable);
        }
        finally
        {
            child.Kill();
        }

        using var next = data.Join();
        Assert.NotEqual(postmaster, data.Postmaster!.ProcessId);
    }

    public void Dispose() => data.Dispose();

    private void InContainer()
    {
        Assert.SkipUnless(Container.IsPossible, Container.Needs);
        data.User.Launcher = Container.Launcher;
    }

    private async Task RefusedAsync(string advice)
    {
        var before = (data.Postmaster, data.Cluster.IsLive);
        var ran = await data.User.TryAsync("import", data.User.Folder.Write("unit.csv", QualifiedUnit[0]));
        Assert.Contains(advice, ran.Error);
        Assert.Equal(3, ran.ExitCode);
        Assert.Equal(before, (data.Postmaster, data.Cluster.IsLive));
    }
}
