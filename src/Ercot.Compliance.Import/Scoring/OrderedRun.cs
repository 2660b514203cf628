using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Import.Telemetry;

namespace Ercot.Compliance.Import.Scoring;

/// <summary>
/// Scores samples as they come, for as long as they come in the order of time. It keeps whole hours as scores, and only
/// its first and last hour as minutes, since another run may hold the rest of those.
/// Its first sample stays out of the sums, since exports often start with the row on which the last one ended.
/// Samples from tags go by time, which is left to the sorter.
/// </summary>
internal sealed class OrderedRun : SampleSink
{
    private const long Minute = NodaConstants.MillisecondsPerMinute;

    private readonly List<HourScore> hours = [];
    private readonly List<MinuteSum> minutes = [];
    private MinuteSum[]? firstHour;
    private Sample first;
    private Sample last;
    private long rows;
    private long repeats;
    private bool disordered;
    private long minuteEnd;
    private Int128 minuteSum;
    private int minuteSamples;
    private int minuteLine;

    /// <summary>Null unless the runs are each in order and do not overlap; only then can no instant be in them twice.</summary>
    public static Tally? Join(IEnumerable<Stretch<OrderedRun>> stretches)
    {
        var (scores, open) = (new List<HourScore>(), new List<MinuteSum>());
        var (count, repeated, end) = (0L, 0L, default(Sample));
        foreach (var (_, run, _, linesBefore, _) in stretches.Where(each => each.Sink.rows > 0)
            .OrderBy(each => each.Sink.first.UnixMilliseconds).ThenBy(each => each.Sink.last.UnixMilliseconds))
        {
            var repeatsEnd = run.first.SameValuesAs(end);
            if (run.disordered || (run.first.UnixMilliseconds <= end.UnixMilliseconds && !repeatsEnd))
            {
                return null;
            }

            (count, repeated, end) = (count + run.rows, repeated + run.repeats + (repeatsEnd ? 1 : 0), run.last);
            if (!repeatsEnd && run.first is { Regulating: true } first)
            {
                Extend([new(first.UnixMilliseconds / Minute, first.ActualMicrowatts - first.ExpectedMicrowatts, 1, 1, first.Line)], linesBefore);
            }

            if (run.firstHour is not null)
            {
                Extend(run.firstHour, linesBefore);
                Close();
                scores.AddRange(run.hours.Select(hour => hour with { Line = hour.Line + linesBefore }));
            }

            Extend(run.minutes, linesBefore);
        }

        Close();
        return new(scores, count - repeated, repeated);

        void Extend(IEnumerable<MinuteSum> part, int linesBefore)
        {
            foreach (var minute in part.Select(minute => minute with { Line = minute.Line + linesBefore }))
            {
                if (open is [.., var before] && before.UnixMinute == minute.UnixMinute)
                {
                    var sum = before.DifferenceMicrowatts + minute.DifferenceMicrowatts;
                    var samples = before.Samples + minute.Samples;
                    open[^1] = new(minute.UnixMinute, sum, samples, samples, Math.Min(before.Line, minute.Line));
                    continue;
                }

                if (open.Count > 0 && open[0].UnixMinute / 60 != minute.UnixMinute / 60)
                {
                    Close();
                }

                open.Add(minute);
            }
        }

        void Close()
        {
            if (open.Count > 0)
            {
                scores.Add(TelemetryScoring.Hour(CollectionsMarshal.AsSpan(open)));
                open.Clear();
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Add(in Sample sample, in SampleConditions conditions)
    {
        disordered |= sample.HeldMilliseconds != 0;
        if (rows++ == 0)
        {
            first = last = sample;
            return;
        }

        if (sample.UnixMilliseconds <= last.UnixMilliseconds || disordered)
        {
            disordered |= !sample.SameValuesAs(last);
            repeats++;
            return;
        }

        last = sample;
        if (sample.Regulating)
        {
            if (sample.UnixMilliseconds >= minuteEnd)
            {
                CloseMinute();
                (minuteEnd, minuteLine) = (((sample.UnixMilliseconds / Minute) + 1) * Minute, sample.Line);
            }

            minuteSum += sample.ActualMicrowatts - sample.ExpectedMicrowatts;
            minuteSamples++;
            minuteLine = Math.Min(minuteLine, sample.Line);
        }
    }

    public override void Finish()
    {
        CloseMinute();
        minutes.TrimExcess();
        hours.TrimExcess();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CloseMinute()
    {
        if (minuteSamples == 0)
        {
            return;
        }

        var minute = new MinuteSum((minuteEnd / Minute) - 1, minuteSum, minuteSamples, minuteSamples, minuteLine);
        if (minutes.Count > 0 && minutes[0].UnixMinute / 60 != minute.UnixMinute / 60)
        {
            if (firstHour is null)
            {
                firstHour = [.. minutes];
            }
            else
            {
                hours.Add(TelemetryScoring.Hour(CollectionsMarshal.AsSpan(minutes)));
            }

            minutes.Clear();
        }

        minutes.Add(minute);
        (minuteSum, minuteSamples) = (0, 0);
    }
}
