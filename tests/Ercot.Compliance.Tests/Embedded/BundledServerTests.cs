using Ercot.Compliance.Ledger.Embedded;
using static Ercot.Compliance.Tests.Embedded.DataFolder;

namespace Ercot.Compliance.Tests.Embedded;

public sealed class BundledServerTests : IDisposable
{
    private readonly DataFolder data = new();

    [Fact]
    public void It_has_lz4_and_time_zones_wherever_its_folder_is_moved_and_replaces_the_server_of_the_first_release()
    {
        Assert.SkipWhen(BundledPostgres.Major is null, "This build could not fetch PostgreSQL.");
        var earlier = data.User.Folder["an earlier place"];
        using (var first = EmbeddedServer.Join(earlier, "bundled"))
        {
            Ask<int>(first, "create table packed (words text compression lz4); insert into packed select repeat('ab', 9000); select 1");
        }

        Directory.Move(earlier, data.User.Data);
        File.AppendAllLines(data["cluster/postgresql.conf"], ["timezone = 'America/Chicago'"]);
        string[] others = [data["postgres-18.7.0-beta.19"], data["postgres-18-of-my-own"]];
        Array.ForEach(others, folder => Directory.CreateDirectory(folder));

        using var moved = EmbeddedServer.Join(data.User.Data, "bundled");
        Assert.Equal("lz4 18000", Ask<string>(moved, "select pg_column_compression(words) || ' ' || length(words || '') from packed"));
        Assert.Equal("2024-07-01 07:00:00-05", Ask<string>(moved, "select timestamptz '2024-07-01 12:00Z'::text"));
        Assert.Equal([false, true], others.Select(Directory.Exists));
    }

    [Fact]
    public async Task With_no_server_of_the_clusters_version_it_says_what_to_install_and_touches_nothing()
    {
        // Copied by root from another machine, after a crash.
        Directory.CreateDirectory(data.Cluster.Folder);
        Directory.CreateDirectory(data["postgres-18.7.0-beta.19"]);
        File.WriteAllText(data["cluster/PG_VERSION"], "99\n");
        File.WriteAllLines(data.Cluster.PidFile, [$"{Environment.ProcessId}", "/data/cluster", "0", "5432", "", "", "", "ready"]);
        var before = Listing();

        var ran = await data.User.TryAsync("status");
        Assert.Equal(3, ran.ExitCode);
        Assert.Contains("made by PostgreSQL 99, which was not found. Install it (postgresql-99 with apt", ran.Error);
        Assert.Equal(before, Listing());

        string Listing() => Shell(
            """stat -c '%U %a' "$1" && find "$1" -mindepth 1 ! -name '*.lock' -printf '%p %u %m %C@\n' | sort""", data.User.Data);
    }

    public void Dispose() => data.Dispose();
}
