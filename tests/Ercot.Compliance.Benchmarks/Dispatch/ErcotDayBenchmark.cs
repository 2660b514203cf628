using System.Text.Json;
using Ercot.Compliance.Benchmarks.Timing;

namespace Ercot.Compliance.Benchmarks.Dispatch;

/// <summary>Times <c>audit</c> and <c>import</c> on a whole day of SCED rows, and prints a Markdown table.</summary>
internal static class ErcotDayBenchmark
{
    private const int Runs = 3;

    public static int Run(string program)
    {
        using var folder = new ScratchFolder();
        var zip = folder["day.zip"];
        ScedDayZip.Write(zip);
        if (!OperatingSystem.IsWindows())
        {
            // As root, the embedded database runs under another account, which must be able to cross the folder.
            File.SetUnixFileMode(folder[""], File.GetUnixFileMode(folder[""]) | UnixFileMode.OtherExecute);
        }

        var audit = Median(_ => TimedProcess.Run(program, "audit", zip, "--format", "json"));
        var import = Median(run => TimedProcess.Run(program, "import", zip, "--data", folder[$"data{run}"]));
        var query = Median(run => TimedProcess.Run(program, "dispatch", "--format", "json", "--data", folder[$"data{run}"]));

        Console.WriteLine(
            $"A day of {ScedDayZip.Resources:N0} Resources, {ScedDayZip.Runs} runs and {ScedDayZip.Columns.Length} columns, zipped; "
            + $"{Environment.ProcessorCount} cores, median of {Runs}. Memory is the program's, without PostgreSQL.");
        Console.WriteLine("\n| Command | Time | Memory |\n| --- | --- | --- |");
        foreach (var (name, timed) in new[] { ("`audit`", audit), ("`import` into a new ledger", import), ("`dispatch`", query) })
        {
            Console.WriteLine($"| {name} | {timed.Seconds:0.0} s | {timed.PeakBytes / 1_000_000} MB |");
        }

        var right = FindsWhatWasPlanted(audit.Output) && FindsWhatWasPlanted(query.Output);
        Console.WriteLine(right ? "\nBoth answers count every row and find the planted faults." : "\nThe answers are WRONG.");
        return right ? 0 : 1;
    }

    private static TimedProcess Median(Func<int, TimedProcess> run) => TimedProcess.Median([.. Enumerable.Range(0, Runs).Select(run)]);

    private static bool FindsWhatWasPlanted(string json)
    {
        var review = JsonElement.Parse(json);
        var checks = review.GetProperty("findings").EnumerateArray().Select(finding => finding.GetProperty("check").GetString());
        return review.GetProperty("sced_rows").GetInt32() == ScedDayZip.Resources * ScedDayZip.Runs
            && checks.Where(check => check != "no-qualification")
                .SequenceEqual(Enumerable.Repeat("base-point-outside", ScedDayZip.Resources / ScedDayZip.FaultyEvery));
    }
}
