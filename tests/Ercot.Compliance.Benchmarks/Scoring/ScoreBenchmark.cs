using Ercot.Compliance.Benchmarks.Telemetry;
using Ercot.Compliance.Benchmarks.Timing;

namespace Ercot.Compliance.Benchmarks.Scoring;

/// <summary>Times <c>score</c> and DuckDB turn about on the same files, and prints a Markdown table.</summary>
internal static class ScoreBenchmark
{
    public const long StandardRows = 10_000_000;

    private const int Runs = 5;

    /// <summary>Our score is rounded to 0.001 MW; DuckDB's is not, and carries the error of its doubles.</summary>
    private const double ToleranceMw = 0.0005 + 1e-9;

    public static int Run(string program, long rows)
    {
        using var folder = new ScratchFolder();
        var path = folder["telemetry.csv"];
        var allAgree = true;
        Console.WriteLine($"`score` on {rows:N0} rows of {TelemetryFile.Resources} Resources, {Environment.ProcessorCount} cores, median of {Runs}");
        Console.WriteLine("\n| Rows | `score` | DuckDB, 2 threads | Ratio | `score` memory | DuckDB memory | Answers |");
        Console.WriteLine("| --- | --- | --- | --- | --- | --- | --- |");
        foreach (var interleaved in new[] { false, true })
        {
            new TelemetryFile(rows / TelemetryFile.Resources).Write(path, interleaved);
            var turns = Enumerable.Range(0, Runs).Select(_ => (
                Ours: TimedProcess.Run(program, "score", path, "--format", "csv"),
                Peer: TimedProcess.Run(TimedProcess.Self, DuckDbScores.Command, path))).ToList();
            var ours = TimedProcess.Median([.. turns.Select(turn => turn.Ours)]);
            var peer = TimedProcess.Median([.. turns.Select(turn => turn.Peer)]);
            var (ourHours, peerHours) = (Hours(ours.Output), Hours(peer.Output));
            var agree = ourHours.Count == peerHours.Count
                && peerHours.All(hour => ourHours.TryGetValue(hour.Key, out var mw) && Math.Abs(mw - hour.Value) <= ToleranceMw);
            allAgree &= agree;
            Console.WriteLine(
                $"| {(interleaved ? "Interleaved by time" : "Sorted by Resource")} | {ours.Seconds:0.00} s | {peer.Seconds:0.00} s "
                + $"| {ours.Seconds / peer.Seconds:0.00} × | {ours.PeakBytes / 1_000_000} MB | {peer.PeakBytes / 1_000_000} MB "
                + $"| {(agree ? $"all {ourHours.Count:N0} hours agree" : "DIFFER")} |");
        }

        return allAgree ? 0 : 1;
    }

    private static Dictionary<string, double> Hours(string csv) => csv.TrimEnd().Split('\n').Skip(1)
        .Select(line => line.Split(',', StringSplitOptions.TrimEntries))
        .ToDictionary(cells => string.Join(',', cells[..4]), cells => double.Parse(cells[4]));
}
