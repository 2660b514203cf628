using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Telemetry;

/// <summary>
/// Passes on one Resource's samples, placing bare times in the repeated hour by the order of the rows:
/// they must run one way through time, and the clock must be seen to go back exactly once.
/// </summary>
internal sealed class RowOrder(SampleSink sink, TableRows rows)
{
    private const long ClearStepBack = 30 * NodaConstants.MillisecondsPerMinute;

    private readonly List<(Placing Time, Sample? Sample, SampleConditions Conditions)> held = [];
    private Fault? unplaced;
    private long? previous;
    private bool rose;
    private bool fell;
    private bool failed;

    /// <param name="sample">Null for a bad sample, whose time still shows the order.</param>
    public void Add(Placing time, Sample? sample, in SampleConditions conditions)
    {
        if (held.Count > 0 && (time.Count == 1 || Math.Abs(time.First - held[0].Time.First) > NodaConstants.MillisecondsPerDay))
        {
            Release(time.First);
        }

        if (time.Count == 1)
        {
            Pass(time.First, sample, conditions);
            return;
        }

        held.Add((time, sample, conditions));
        if (sample is not null)
        {
            unplaced ??= rows.Row.Describe(TelemetryTable.Timestamp, RowTimes.Unplaced + ", or keep each Resource's rows in the order of time.");
        }
    }

    /// <summary>Returns the fault, if the order did not place every time.</summary>
    public Fault? Close()
    {
        Release(null);
        return failed || (rose && fell) ? unplaced : null;
    }

    private void Release(long? next)
    {
        if (held.Exists(row => row.Sample is not null))
        {
            var steps = held.Zip(held.Skip(1), (before, after) => Math.Sign(after.Time.First - before.Time.First)).Sum();
            var forward = previous is { } before ? before <= held.Min(row => row.Time.First)
                : next is { } after ? after > held.Max(row => row.Time.First)
                : steps >= 0;
            var turn = FindTurn(forward ? 1 : -1, next);
            failed |= turn is null;
            for (var index = 0; turn is not null && index < held.Count; index++)
            {
                Pass(index < turn == forward ? held[index].Time.First : held[index].Time.Last, held[index].Sample, held[index].Conditions);
            }
        }

        held.Clear();
    }

    /// <summary>How many of the held rows come before the change of clock; null when they do not show it.</summary>
    private int? FindTurn(int direction, long? next)
    {
        long Step(int index) => direction * (held[index].Time.First - held[index - 1].Time.First);

        var turns = Enumerable.Range(1, held.Count - 1).Where(index => Step(index) < 0).ToList();
        if (turns is [var turn])
        {
            // A short step back could be two rows out of order, unless a time then comes again with other values.
            var earlier = held[..turn].Where(row => row.Sample is not null).ToLookup(row => row.Time.First, row => row.Sample!.Value);
            var recurs = held[turn..].Exists(row => row.Sample is { } sample && earlier[row.Time.First].Any(other => !other.SameValuesAs(sample)));
            return recurs || -Step(turn) >= ClearStepBack ? turn : null;
        }

        // Hourly samples: the one time twice, with a neighbour on each side.
        if (held.Count == 2 && Step(1) == 0 && previous is not null && next is not null)
        {
            return 1;
        }

        // Files that flag only the second run leave the first bare.
        var flaggedRunFollows = next is { } after && rows.Times.Clock.IsRepeat(after)
            && after - held[0].Time.First < NodaConstants.MillisecondsPerDay;
        return turns.Count == 0 && direction > 0 && flaggedRunFollows ? held.Count : null;
    }

    private void Pass(long time, Sample? sample, in SampleConditions conditions)
    {
        rose |= time > previous;
        fell |= time < previous;
        previous = time;
        if (sample is { } good)
        {
            sink.Add(good with { UnixMilliseconds = time }, conditions);
        }
    }
}
