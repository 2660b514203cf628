namespace Ercot.Compliance.Domain.Dispatch;

/// <summary>How closely a Resource's snapshots followed its Base Points in a day.</summary>
/// <param name="Curtailed">Of the scored runs, those of wind or solar.</param>
/// <param name="Spread">An <see cref="ErrorSpread"/> of the scored runs.</param>
internal sealed record ScreeningTally(int Runs, int OnTest, int Scored, int Curtailed, string Spread, long ErrorKw, long LargestKw);

/// <summary>Scores SCED snapshots after the manner of 8.1.1.4.1, which itself needs five-minute means and the Regulation signal.</summary>
internal static class Screening
{
    /// <summary>Runs are five minutes apart, give or take, and by the next a Resource has ramped to its Base Point.</summary>
    private const int RampedAfterMilliseconds = 4 * NodaConstants.MillisecondsPerMinute;

    /// <summary>After this long, runs that the file does not hold have superseded a Base Point.</summary>
    private const int StaleAfterMilliseconds = 8 * NodaConstants.MillisecondsPerMinute;

    /// <summary>Of runs in order of time; null for a Resource that was given no Base Point.</summary>
    public static ScreeningTally? Tally(ReadOnlySpan<ScreenedRun> runs)
    {
        var (dispatched, onTest, scored, curtailed, sum, largest) = (false, 0, 0, 0, 0L, 0L);
        Dictionary<(int, int), int> spread = [];
        for (var i = 0; i < runs.Length; i++)
        {
            var run = runs[i];
            dispatched |= run.Use != RunUse.NoBasePoint;
            onTest += run.Use == RunUse.OnTest ? 1 : 0;
            if (run.Use is not (RunUse.Scored or RunUse.Curtailed))
            {
                continue;
            }

            var (low, high) = Expected(runs[..i], run);
            var expected = run.Use == RunUse.Curtailed ? Math.Min(run.PowerKw, high) : Math.Clamp(run.PowerKw, low, high);
            var errorKw = Math.Abs(run.PowerKw - expected);
            var cell = ErrorSpread.CellOf(new(Kilowatts.ToMw(errorKw), Kilowatts.ToMw(expected)));
            (scored, sum, largest) = (scored + 1, sum + errorKw, Math.Max(largest, errorKw));
            curtailed += run.Use == RunUse.Curtailed ? 1 : 0;
            spread[cell] = spread.GetValueOrDefault(cell) + 1;
        }

        return dispatched ? new(runs.Length, onTest, scored, curtailed, ErrorSpread.Write(spread), sum, largest) : null;
    }

    /// <summary>
    /// A run's telemetry is taken before its Base Point goes out, so it answers to earlier ones: the last that there was time to reach,
    /// and any since. With none, as in files of 15-minute snapshots, the run's own is the nearest thing known.
    /// </summary>
    private static (long LowKw, long HighKw) Expected(ReadOnlySpan<ScreenedRun> earlier, ScreenedRun run)
    {
        var (low, high) = (long.MaxValue, long.MinValue);
        for (var i = earlier.Length - 1; i >= 0; i--)
        {
            var age = run.Millisecond - earlier[i].Millisecond;
            if (age > StaleAfterMilliseconds || earlier[i].Use == RunUse.NoBasePoint)
            {
                break;
            }

            var (from, to) = Band(earlier[i]);
            (low, high) = (Math.Min(low, from), Math.Max(high, to));
            if (age >= RampedAfterMilliseconds)
            {
                break;
            }
        }

        return low <= high ? (low, high) : Band(run);
    }

    private static (long LowKw, long HighKw) Band(ScreenedRun run) =>
        ((long)run.BasePointKw - Math.Max(0, run.RoomBelowKw), (long)run.BasePointKw + Math.Max(0, run.RoomAboveKw));
}
