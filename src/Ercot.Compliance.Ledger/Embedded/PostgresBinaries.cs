using System.Text.RegularExpressions;
using Ercot.Compliance.Ledger.Storage;

namespace Ercot.Compliance.Ledger.Embedded;

/// <summary>The folder that holds <c>initdb</c> and <c>pg_ctl</c>, of an installed PostgreSQL or else the bundled one, and who runs them.</summary>
/// <param name="Account">Null for our own.</param>
internal sealed partial record PostgresBinaries(string Folder, string? Account)
{
    public const string Variable = LedgerPlace.PostgresVariable;

    private const int OldestMajor = 15;

    /// <summary>Changes nothing unless it finds one.</summary>
    /// <param name="major">The version that made the cluster, which no other can open; null for a new cluster.</param>
    public static string Find(string dataFolder, int? major, string? choice)
    {
        var installed = choice == "bundled" ? [] : choice is null ? InstalledFolders() : [Path.GetFullPath(choice)];
        return installed.FirstOrDefault(folder => Fits(MajorOf(folder)))
            ?? (choice is null or "bundled" && Fits(BundledPostgres.Major) ? BundledPostgres.Unpack(dataFolder) : null)
            ?? throw new DatabaseUnavailableException(Advice(major, choice));

        bool Fits(int? found) => major is null ? found >= OldestMajor : found == major;
    }

    /// <param name="holding">A file that the program and every process it starts keep locked, on Linux. It fails if that is locked already.</param>
    public Subprocess Run(string name, string? holding, params string[] arguments)
    {
        if (!OperatingSystem.IsLinux())
        {
            return Subprocess.Run(Program(Folder, name), Account, arguments);
        }

        // The bundled server finds its time zones through descriptor 8: see ops/fetch-postgres.
        string[] locker = holding is null ? [] : ["flock", "-n", holding];
        var ran = Subprocess.Run("/bin/sh", Account, ["-c", """exec "$@" 8<"$0" """, Folder, .. locker, Program(Folder, name), .. arguments]);
        return ran with { Program = name };
    }

    private static string Advice(int? major, string? choice) =>
        (major is null ? $"No PostgreSQL {OldestMajor} or later was found" : $"This ledger was made by PostgreSQL {major}, which was not found")
        + (choice is null ? "" : $" with {Variable}={choice}")
        + $". Install it (postgresql{(major is null ? "" : $"-{major}")} with apt, or postgresql{(major is null ? "" : $"={major}")} "
        + $"from conda-forge) and name its bin folder in {Variable}, or use a server with --db.";

    private static string Program(string folder, string name) => Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name);

    private static IEnumerable<string> InstalledFolders()
    {
        (string Parent, string Pattern)[] usual =
        [
            ("/usr/lib/postgresql", "*"), ("/usr", "pgsql-*"), ("/opt/homebrew/opt", "postgresql@*"), ("/usr/local/opt", "postgresql@*"),
            (Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.ProgramFiles), "PostgreSQL"), "*"),
        ];

        // Only absolute folders: what lies in the current one is not to be run.
        return (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Concat(usual.Where(place => Directory.Exists(place.Parent))
                .SelectMany(place => Directory.GetDirectories(place.Parent, place.Pattern).OrderDescending())
                .Select(folder => Path.Combine(folder, "bin")))
            .Where(Path.IsPathFullyQualified);
    }

    private static int? MajorOf(string folder) =>
        File.Exists(Program(folder, "initdb")) && File.Exists(Program(folder, "pg_ctl"))
        && FirstNumber().Match(Subprocess.Run(Program(folder, "pg_ctl"), null, "--version").Output) is { Success: true } version
            ? int.Parse(version.Value)
            : null;

    [GeneratedRegex(@"\d+")]
    private static partial Regex FirstNumber();
}
