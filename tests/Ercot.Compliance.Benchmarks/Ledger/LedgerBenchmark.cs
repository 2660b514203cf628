using System.Diagnostics;
using Ercot.Compliance.Benchmarks.Timing;
using Npgsql;

namespace Ercot.Compliance.Benchmarks.Ledger;

/// <summary>Times whole commands on the embedded database, with one year and with ten behind them, and prints a Markdown table.</summary>
internal static class LedgerBenchmark
{
    private const int LastYear = 2025;

    private const int Runs = 5;

    public static int Run(string program)
    {
        using var folder = new ScratchFolder();
        var (hours, young, old) = (folder["hours.csv"], folder["one-year"], folder["ten-years"]);
        Console.WriteLine(
            $"{FleetFiles.Resources:N0} Resources, {Environment.ProcessorCount} cores; one run of the import, the median of {Runs} of the rest");
        Console.WriteLine("\n| Work | Time | Beside | Its time | Ratio |\n| --- | --- | --- | --- | --- |");

        Command(young, ["import", .. FleetFiles.WriteTests(name => folder[name], LastYear, LastYear)]);
        var rows = WriteYear(LastYear);
        var import = Command(young, "import", hours);
        Row(
            $"`import` of {rows:N0} hours ({import.PeakBytes / 1_000_000} MB of memory)", import.Seconds, "`COPY` into a table with a primary key",
            Copy(folder["copy"], hours));

        Command(old, ["import", .. FleetFiles.WriteTests(name => folder[name], LastYear - 9, LastYear)]);
        foreach (var year in Enumerable.Range(LastYear - 9, 10))
        {
            WriteYear(year);
            Command(old, "import", hours);
        }

        var day = new LocalDate(LastYear, 12, 31);
        CompareAll("ten years of hours behind it");
        Command(young, "import", FleetFiles.WriteDeployments(folder["deployments.csv"], LastYear, LastYear));
        Command(old, "import", FleetFiles.WriteDeployments(folder["deployments.csv"], LastYear - 9, LastYear));
        CompareAll("ten years of hours and monthly deployments");
        Console.WriteLine($"\nTen years take {OwnServer.DatabaseBytes(old) / 1_000_000:N0} MB in the database.");
        return 0;

        long WriteYear(int year) => FleetFiles.WriteHours(hours, new(year, 1, 1), new LocalDate(year, 12, 31));

        TimedProcess Command(string data, params string[] arguments) => TimedProcess.Run(program, [.. arguments, "--data", data]);

        void CompareAll(string history)
        {
            Compare($"Appending one day, {history}", _ =>
            {
                day = day.PlusDays(1);
                FleetFiles.WriteHours(hours, day, day);
                return ["import", hours];
            });
            Compare($"The monthly report, {history}", _ => ["report", $"{LastYear}-12", "--format", "json"]);
            Compare($"`status RESOURCE`, database stopped, {history}", run => ["status", FleetFiles.Name(run)]);
        }

        void Compare(string work, Func<int, string[]> arguments)
        {
            var turns = Enumerable.Range(0, Runs)
                .Select(arguments).Select(words => (Old: Command(old, words), Young: Command(young, words))).ToList();
            Row(
                work, TimedProcess.Median([.. turns.Select(turn => turn.Old)]).Seconds,
                "The same with one year", TimedProcess.Median([.. turns.Select(turn => turn.Young)]).Seconds);
        }
    }

    private static void Row(string work, double seconds, string peer, double peerSeconds) =>
        Console.WriteLine($"| {work} | {seconds:0.00} s | {peer} | {peerSeconds:0.00} s | {seconds / peerSeconds:0.00} × |");

    /// <summary>Only the COPY itself is timed, on a server that is already up and has the same settings.</summary>
    private static double Copy(string data, string file)
    {
        using var server = new OwnServer(data);
        var connection = server.Connection;
        using var create = new NpgsqlCommand(
            "create table hours (resource text, operating_day date, hour_ending smallint, repeated_hour boolean, difference_mw numeric,"
            + " primary key (resource, operating_day, hour_ending, repeated_hour))", connection);
        create.ExecuteNonQuery();

        var watch = Stopwatch.StartNew();
        using (var copy = connection.BeginTextImport("copy hours from stdin (format csv, header)"))
        using (var source = File.OpenRead(file))
        {
            source.CopyTo(((StreamWriter)copy).BaseStream);
        }

        return watch.Elapsed.TotalSeconds;
    }
}
