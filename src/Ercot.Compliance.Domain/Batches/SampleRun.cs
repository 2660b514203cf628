using System.Runtime.CompilerServices;
using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Domain.Batches;

/// <summary>One Resource's samples from one stretch of one file, in any order, parted by Operating Day as they come.</summary>
internal sealed class SampleRun(SampleSpool spool)
{
    /// <summary>For all its days together. Each thread has a run for each Resource.</summary>
    private const int MostBytesHeld = 16 << 10;

    private readonly Dictionary<LocalDate, SpooledDay> days = [];
    private readonly List<SpooledDay> holding = [];
    private SpooledDay? current;
    private int bytesHeld;

    public IEnumerable<SpooledDay> Days => days.Values;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(in Sample sample, in SampleConditions conditions)
    {
        if (current is not { } day || !day.Contains(sample.UnixMilliseconds))
        {
            day = Turn(sample.At.Day());
        }

        if ((bytesHeld += day.Add(sample, conditions)) >= MostBytesHeld - SpooledDay.LongestRow)
        {
            Spill(day);
        }
    }

    public void Finish()
    {
        if (!spool.Spares(bytesHeld))
        {
            Spill(null);
        }
    }

    private SpooledDay Turn(LocalDate date)
    {
        if (!days.TryGetValue(date, out var day))
        {
            days[date] = day = new(date, spool);
        }

        if (day.IsSpilled)
        {
            holding.Add(day);
        }

        return current = day;
    }

    private void Spill(SpooledDay? goingOn)
    {
        holding.ForEach(day => day.Spill(keepRoom: day == goingOn));
        holding.RemoveAll(day => day != goingOn);
        (current, bytesHeld) = (goingOn, 0);
    }
}
