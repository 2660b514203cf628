using System.Diagnostics;
using Ercot.Compliance.Benchmarks.Ledger;
using Ercot.Compliance.Benchmarks.Timing;
using Ercot.Compliance.Ledger.Storage;
using Npgsql;

namespace Ercot.Compliance.Benchmarks.Telemetry;

/// <summary>Times the import of telemetry under the rules in force, each run into its own copy of a ledger.</summary>
internal sealed class ImportBenchmark : IDisposable
{
    private const int Runs = 3;
    private const int SamplesPerDay = 21_600;

    private readonly ScratchFolder folder = new();
    private readonly string program;

    public ImportBenchmark(string program)
    {
        this.program = program;
        Run("empty", "rulebook", "set", "nodal-2026", "--reason", "The rules in force", "--yes");
        Run("empty", "import", folder.Write("plants.csv", TelemetryFile.Registrations), folder.Write("tags.csv", TelemetryFile.Tags));
    }

    public void BesidePeer(long rows)
    {
        var (file, ours, wide, tall) =
            (new TelemetryFile(rows / TelemetryFile.Resources), folder["ours.csv"], folder["wide.csv"], folder["long.csv"]);
        file.Write(ours, interleaved: true);
        file.WriteWide(wide);
        file.WriteLong(tall);
        List<(string Work, Func<TimedProcess> Time)> turns =
        [
            ("DuckDB, 2 threads", () => TimedProcess.Run(TimedProcess.Self, DuckDbLoad.Command, ours, folder[$"{Guid.NewGuid()}.duckdb"])),
            ("The same samples, wide", () => ImportInto("empty", wide)),
            ("The same samples, long", () => ImportInto("empty", tall)),
            ("Import", () => ImportInto("empty", ours)),
            ("The same file again", () => Run("copy", "import", ours)),
        ];
        var times = Enumerable.Range(0, Runs).SelectMany(_ => turns).ToLookup(turn => turn.Work, turn => turn.Time())
            .ToDictionary(runs => runs.Key, runs => TimedProcess.Median([.. runs]));
        Console.WriteLine($"{rows:N0} rows of {TelemetryFile.Resources} Resources, {Environment.ProcessorCount} cores, median of {Runs}\n");
        Console.WriteLine("| Work | Time | Of DuckDB's | Of the import's | Memory |\n| --- | --- | --- | --- | --- |");
        foreach (var (work, timed) in times)
        {
            Console.WriteLine(
                $"| {work} | {timed.Seconds:0.00} s | {timed.Seconds / times[turns[0].Work].Seconds:0.00} × "
                + $"| {timed.Seconds / times["Import"].Seconds:0.00} × | {timed.PeakBytes / 1_000_000} MB |");
        }

        var added = OwnServer.DatabaseBytes(folder["copy"]) - OwnServer.DatabaseBytes(folder["empty"]);
        Console.WriteLine($"\nThe import adds {added / 1e6:0.0} MB. Another writer waits {LongestWait(ours):0.00} s at most.");
    }

    public void Alone(long rows)
    {
        new TelemetryFile(rows / TelemetryFile.Resources).Write(folder["ours.csv"], interleaved: true);
        var timed = ImportInto("empty", folder["ours.csv"]);
        Console.WriteLine($"Importing {rows:N0} rows takes {timed.Seconds:0.0} s and {timed.PeakBytes / 1_000_000} MB.");
    }

    /// <summary>
    /// The days between have a sample in each interval, which gives the ledger as many events, hours and intervals as four seconds would.
    /// </summary>
    public void AfterAYear()
    {
        var (start, day) = (new DateTime(2025, 12, 5, 6, 0, 0), new TelemetryFile(SamplesPerDay) { Zone = "Z" });
        Copy("empty", "year");
        foreach (var week in Enumerable.Range(0, 52))
        {
            (day with { Samples = 7 * 288, Seconds = 300, Start = start.AddDays(7 * week) }).Write(folder["week.csv"], interleaved: true);
            Run("year", "import", folder["week.csv"]);
        }

        (day with { Start = start }).Write(folder["first.csv"], interleaved: true);
        (day with { Start = start.AddDays(364) }).Write(folder["last.csv"], interleaved: true);
        Run("year", "checkpoint", "--out", folder["year.json"]);
        var turns = Enumerable.Range(0, 5).Select(_ => (ImportInto("empty", folder["first.csv"]), ImportInto("year", folder["last.csv"]))).ToList();
        var (first, last) = (TimedProcess.Median(turns.ConvertAll(turn => turn.Item1)), TimedProcess.Median(turns.ConvertAll(turn => turn.Item2)));
        Console.WriteLine(
            $"A fleet's first day takes {first.Seconds:0.00} s, and its 365th {last.Seconds:0.00} s: {last.Seconds / first.Seconds:0.00} ×.");
        foreach (var command in new string[][] { ["verify"], ["backup", folder["backup.gz"], "--replace"] })
        {
            var (whole, since) = (Run("copy", command), Run("copy", [.. command, "--since", folder["year.json"]]));
            Console.WriteLine($"`{command[0]}` then takes {whole.Seconds:0.0} s, and {since.Seconds:0.0} s for that day alone.");
        }
    }

    public void Dispose() => folder.Dispose();

    private TimedProcess Run(string ledger, params string[] arguments) => TimedProcess.Run(program, [.. arguments, "--data", folder[ledger]]);

    private TimedProcess ImportInto(string ledger, string file)
    {
        Copy(ledger, "copy");
        return Run("copy", "import", file);
    }

    private void Copy(string from, string to)
    {
        TimedProcess.Run("rm", "-rf", folder[to]);
        TimedProcess.Run("cp", "-a", folder[from], folder[to]);
        TimedProcess.Run("sync");
    }

    /// <summary>Takes the writers' lock over and over while an import runs.</summary>
    private double LongestWait(string file)
    {
        Copy("empty", "copy");
        using var server = new OwnServer(folder["copy"]);
        using var take = new NpgsqlCommand($"select pg_advisory_xact_lock({Locks.Writing})", server.Connection);
        var (import, longest) = (Task.Run(() => Run("copy", "import", file)), 0.0);
        while (Task.WaitAny([import], 20) < 0)
        {
            var asked = Stopwatch.GetTimestamp();
            take.ExecuteNonQuery();
            longest = Math.Max(longest, Stopwatch.GetElapsedTime(asked).TotalSeconds);
        }

        import.GetAwaiter().GetResult();
        return longest;
    }
}
