using System.Runtime.CompilerServices;

namespace Ercot.Compliance.Domain.Telemetry;

/// <summary>The sum of actual less expected over a minute's regulating samples, each times its weight.</summary>
/// <param name="Weight">The count of our own table's samples, or the milliseconds that those from tags cover.</param>
internal readonly record struct MinuteSum(long UnixMinute, Int128 DifferenceMicrowatts, int Weight, int Samples, int Line)
{
    public Instant Start => Instant.FromUnixTimeSeconds(UnixMinute * 60);

    public decimal MeanMw => (decimal)DifferenceMicrowatts / Weight / Sample.MicrowattsPerMw;
}

/// <summary>Sums one Resource's samples, which come in order. A minute has their plain mean, but goes by time if any is from tags.</summary>
internal sealed class MinuteSums
{
    private const long Minute = NodaConstants.MillisecondsPerMinute;

    private readonly List<MinuteSum> minutes = [];
    private long end;
    private Int128 plain;
    private Int128 timed;
    private int samples;
    private int milliseconds;
    private int line;
    private bool byTime;

    /// <param name="next">The time of the next sample, regulating or not.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(in Sample sample, long next)
    {
        var (from, until, difference) = (sample.UnixMilliseconds, sample.Until(next), sample.ActualMicrowatts - sample.ExpectedMicrowatts);
        while (sample.Regulating && from < until)
        {
            if (from >= end)
            {
                Close();
                (end, line) = (((from / Minute) + 1) * Minute, sample.Line);
            }

            var span = Math.Min(until, end) - from;
            plain += difference;
            timed += Math.BigMul(difference, span);
            samples++;
            milliseconds += (int)span;
            line = Math.Min(line, sample.Line);
            byTime |= sample.HeldMilliseconds != 0;
            from = sample.HeldMilliseconds == 0 ? until : end;
        }
    }

    public List<MinuteSum> Finish()
    {
        Close();
        return minutes;
    }

    private void Close()
    {
        if (samples > 0)
        {
            minutes.Add(new((end / Minute) - 1, byTime ? timed : plain, byTime ? milliseconds : samples, samples, line));
            (plain, timed, samples, milliseconds, byTime) = (0, 0, 0, 0, false);
        }
    }
}
