using static Ercot.Compliance.Tests.Embedded.DataFolder;

namespace Ercot.Compliance.Tests.Embedded;

/// <summary>The programs that a command runs are wrapped, so that it can be held at any step and killed there.</summary>
public sealed class KilledCommandTests : IDisposable
{
    private const string Wrapper = """
        #!/bin/sh
        name=${0##*/}
        hold() {
            case "$1 $name $2" in $STEP) touch "$SIGNS/held"; while [ -d "$SIGNS" ] && [ ! -e "$SIGNS/go" ]; do sleep 0.02; done; esac
        }
        hold before "$*"
        PATH=$REAL:${PATH#*:} "$name" "$@" 8<"$REAL" || exit
        hold after "$*"
        """;

    private readonly DataFolder data = new();

    public static MatrixTheoryData<string, bool> Steps { get; } = new(
        [
            "before initdb *", "after initdb *", "before flock *pg_ctl start*", "before pg_ctl start*", "after pg_ctl start*",
            "before flock *control.lock*",
        ],
        [false, true]);

    [Theory]
    [MemberData(nameof(Steps))]
    public async Task The_next_command_gets_the_one_server_and_stops_it(string step, bool childrenToo)
    {
        var (wrappers, signs) = (data.User.Folder["wrappers"], data.User.Folder["signs"]);
        Shell(
            """mkdir -m 777 "$1" "$2" && for name in initdb pg_ctl flock; do install -m 755 "$3" "$1/$name"; done""",
            wrappers, signs, data.User.Folder.Write("wrapper", Wrapper));
        var variables = data.User.Variables;
        (variables["STEP"], variables["SIGNS"], variables["REAL"]) = (step, signs, data.Binaries);
        (variables["ERCOT_COMPLIANCE_POSTGRES"], variables["PATH"]) = (wrappers, $"{wrappers}:{Environment.GetEnvironmentVariable("PATH")}");

        using var command = data.User.Start("status");
        await UntilAsync(() => File.Exists(Path.Combine(signs, "held")), "the command is at that step");
        command.Kill(childrenToo);
        File.WriteAllText(Path.Combine(signs, "go"), "");

        using (var next = data.Join())
        {
            Assert.Equal(data.Postmaster!.Port, Ask<int>(next, "select inet_server_port()"));
        }

        await UntilAsync(
            () => Shell("""grep -lsaF "SIGNS=$1" /proc/[0-9]*/environ; true""", signs) == "", "all that the killed command started has ended");
        Assert.False(data.Cluster.IsLive);
        Assert.Null(data.Postmaster);
    }

    [Theory]
    [InlineData("INT")]
    [InlineData("KILL")]
    public void What_was_committed_is_there_when_the_server_was_left_stopping_or_killed(string signal)
    {
        using (var first = data.Join())
        {
            Ask<int>(first, "create table kept as select 7 as number; select 1");
        }

        data.Cluster.TryOpen(inUse: false);
        var signalled = data.Postmaster!.ProcessId;
        Shell(
            $"""kill -{signal} {signalled}; while grep -qs ready "$1" && [ -e /proc/{signalled}/cwd ]; do sleep 0.01; done""", data.Cluster.PidFile);

        using var next = data.Join();
        Assert.Equal(7, Ask<int>(next, "select number from kept"));
        Assert.NotEqual(signalled, data.Postmaster!.ProcessId);
    }

    [Fact]
    public void Half_written_files_are_cleared()
    {
        Directory.CreateDirectory(data["cluster.0badf00d.partial/base"]);
        File.WriteAllText(data["password"], "of a cluster that was never finished");
        data.Create();
        Assert.Empty(Directory.GetDirectories(data.User.Data, "*.partial"));

        File.WriteAllText(data.Cluster.PidFile, "");
        using var next = data.Join();
        Assert.True(data.Postmaster!.Ready);
    }

    public void Dispose() => data.Dispose();
}
