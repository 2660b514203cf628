using Ercot.Compliance.Domain.EnergyDeployment;

namespace Ercot.Compliance.Domain.Dispatch;

/// <summary>How closely a Resource's snapshots followed its Base Points. Tallies of days add up to that of a month.</summary>
/// <param name="Curtailed">Of the scored runs, those of wind or solar.</param>
internal sealed record ScreeningTally(int Runs, int OnTest, int Scored, int Curtailed, int Within3, int Within8, long ErrorKw, long LargestKw)
{
    public ScreeningTally Add(ScreeningTally other) => new(
        Runs + other.Runs, OnTest + other.OnTest, Scored + other.Scored, Curtailed + other.Curtailed, Within3 + other.Within3,
        Within8 + other.Within8, ErrorKw + other.ErrorKw, Math.Max(LargestKw, other.LargestKw));
}

/// <summary>Scores SCED snapshots after the manner of 8.1.1.4.1, which itself needs five-minute means and the Regulation signal.</summary>
internal static class Screening
{
    /// <summary>V and W for storage, in percent and in MW. ERCOT posts the values apart from the Protocols; they are unconfirmed.</summary>
    private const int TightMark = 3;

    /// <summary>X, Y and Z for the rest, as unconfirmed.</summary>
    private const int WideMark = 8;

    /// <summary>Runs are five minutes apart, give or take, and by the next a Resource has ramped to its Base Point.</summary>
    private const int RampedAfterMilliseconds = 4 * NodaConstants.MillisecondsPerMinute;

    /// <summary>After this long, runs that the file does not hold have superseded a Base Point.</summary>
    private const int StaleAfterMilliseconds = 8 * NodaConstants.MillisecondsPerMinute;

    /// <summary>Of runs in order of time; null for a Resource that was given no Base Point.</summary>
    public static ScreeningTally? Tally(ReadOnlySpan<ScreenedRun> runs)
    {
        var (dispatched, onTest, scored, curtailed, within3, within8, sum, largest) = (false, 0, 0, 0, 0, 0, 0L, 0L);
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
            var error = new DeploymentError(Kilowatts.ToMw(run.PowerKw - expected), Kilowatts.ToMw(expected));
            (scored, sum, largest) = (scored + 1, sum + errorKw, Math.Max(largest, errorKw));
            curtailed += run.Use == RunUse.Curtailed ? 1 : 0;
            within3 += IsWithin(TightMark, error, run.Use) ? 1 : 0;
            within8 += IsWithin(WideMark, error, run.Use) ? 1 : 0;
        }

        return dispatched ? new(runs.Length, onTest, scored, curtailed, within3, within8, sum, largest) : null;
    }

    /// <summary>Wind and solar have a mark in percent only.</summary>
    private static bool IsWithin(int mark, DeploymentError error, RunUse use) =>
        use == RunUse.Curtailed ? error.IsUnderOrShort(mark) : error.IsUnder(mark, mark);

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
