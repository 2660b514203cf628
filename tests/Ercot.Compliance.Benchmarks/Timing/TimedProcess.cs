using System.Diagnostics;

namespace Ercot.Compliance.Benchmarks.Timing;

/// <summary>One whole run of a program, from its start to its exit.</summary>
internal sealed record TimedProcess(double Seconds, long PeakBytes, string Output)
{
    private const int MillisecondsBetweenLooks = 20;

    /// <summary>The benchmark itself, for peers that are libraries and must be timed as processes too.</summary>
    public static string Self => typeof(TimedProcess).Assembly.Location;

    public static Process Start(string program, params string[] arguments)
    {
        var start = program.EndsWith(".dll", StringComparison.OrdinalIgnoreCase)
            ? new ProcessStartInfo("dotnet", [program, .. arguments])
            : new ProcessStartInfo(program, arguments);
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        return Process.Start(start)!;
    }

    public static TimedProcess Run(string program, params string[] arguments)
    {
        var clock = Stopwatch.StartNew();
        using var process = Start(program, arguments);
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        var peak = 0L;
        while (!process.WaitForExit(MillisecondsBetweenLooks))
        {
            peak = Math.Max(peak, PeakSoFar(process));
        }

        return process.ExitCode == 0
            ? new(clock.Elapsed.TotalSeconds, peak, output.Result)
            : throw new InvalidOperationException($"{program} {string.Join(' ', arguments)} ended with {process.ExitCode}: {errors.Result}");
    }

    /// <summary>The run of median time, with the highest peak of them all.</summary>
    public static TimedProcess Median(IReadOnlyList<TimedProcess> runs) =>
        runs.OrderBy(run => run.Seconds).ElementAt(runs.Count / 2) with { PeakBytes = runs.Max(run => run.PeakBytes) };

    // The system forgets a process's peak when it exits, so it is read while the process runs.
    private static long PeakSoFar(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            return 0;
        }
    }
}
