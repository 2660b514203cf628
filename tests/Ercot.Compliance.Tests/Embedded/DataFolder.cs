using Ercot.Compliance.Ledger.Embedded;
using Npgsql;

namespace Ercot.Compliance.Tests.Embedded;

/// <summary>A user's data folder, as this process and an operator see it.</summary>
internal sealed class DataFolder : IDisposable
{
    // As the cluster's owner, and with no lock, which is how the first release did it.
    private const string StartingUnlocked = """
        [ "$(id -u)" != 0 ] || owner="setpriv $(stat -c '--reuid=%u --regid=%g' "$1") --clear-groups"
        cd / && $owner "$0/pg_ctl" start --silent -D "$1" -l "$1/$3" -o "-p $2 -c log_connections=on" 8<"$0" && shift 3 && exec "$@"
        """;

    public DataFolder() => Assert.SkipUnless(OperatingSystem.IsLinux(), "Only on Linux does the server hold a lock.");

    public CliUser User { get; } = new();

    public Cluster Cluster => new(User.Data, null);

    public Postmaster? Postmaster => Postmaster.Read(Cluster.PidFile);

    public string Binaries => PostgresBinaries.Find(Directory.CreateDirectory(User.Data).FullName, null, null);

    public string this[string name] => Path.Combine(User.Data, name);

    public static T Ask<T>(EmbeddedServer server, string sql)
    {
        using var source = NpgsqlDataSource.Create(server.ConnectionString);
        using var command = source.CreateCommand(sql);
        return (T)command.ExecuteScalar()!;
    }

    public static string Shell(string script, params string[] arguments) =>
        Subprocess.Run("sh", null, ["-c", script, "sh", .. arguments]).EnsureSuccess().Output;

    public EmbeddedServer Join() => EmbeddedServer.Join(User.Data, null);

    /// <summary>Leaves a cluster that is stopped.</summary>
    public void Create() => Join().Dispose();

    /// <summary>Goes before a command, and first starts the server.</summary>
    public string[] Unlocked(int port, string log = "server.log") => ["sh", "-c", StartingUnlocked, Binaries, Cluster.Folder, $"{port}", log];

    public void StartUnlocked(string log = "server.log") => Shell("""exec "$@" true""", Unlocked(Cluster.FreePort(), log));

    public void CopyTo(DataFolder other) => Shell("""cp -a "$1" "$2" """, User.Data, other.User.Data);

    public void Dispose()
    {
        Cluster.Stop();
        User.Dispose();
    }
}
