using System.Collections.Concurrent;
using Ercot.Compliance.Domain.Calendar;

namespace Ercot.Compliance.Import.Values;

/// <summary>The instants that a clock time can mean, in Unix milliseconds: none if skipped, two if repeated.</summary>
internal readonly record struct Placing(int Count, long First, long Last);

/// <summary>Places clock times in a zone, asking the zone once for each day on which its clocks do not change.</summary>
internal sealed class ZoneClock
{
    /// <summary>From 1970 to beyond the last year that is accepted.</summary>
    private const int Days = 48_000;
    private const int Unknown = 0;
    private const int Changes = 1;

    /// <summary>Added to a kept offset, so that it is never one of the two marks above.</summary>
    private const int Bias = 1_000_000;

    private static readonly ConcurrentDictionary<DateTimeZone, ZoneClock> Clocks = new();

    // Threads may race to fill a day, but they write the same value.
    private readonly int[] offsets = new int[Days];

    private ZoneClock(DateTimeZone zone) => Zone = zone;

    public DateTimeZone Zone { get; }

    public static ZoneClock Of(DateTimeZone? zone) => Clocks.GetOrAdd(zone ?? Central.Zone, each => new(each));

    /// <summary>The offset in seconds that holds all day; null on a day when the clocks change.</summary>
    public int? SteadyOffset(int unixDay)
    {
        if (offsets[unixDay] == Unknown)
        {
            var midnight = Stamps.Date(unixDay).AtMidnight();
            var (first, last) = (Zone.MapLocal(midnight), Zone.MapLocal(midnight.PlusDays(1).PlusMilliseconds(-1)));
            var steady = first.Count == 1 && last.Count == 1 && first.EarlyInterval.Equals(last.EarlyInterval);
            offsets[unixDay] = steady ? first.EarlyInterval.WallOffset.Seconds + Bias : Changes;
        }

        return offsets[unixDay] == Changes ? null : offsets[unixDay] - Bias;
    }

    public Placing Place(in Stamp stamp)
    {
        if (stamp.Zone is { } named && named != Zone)
        {
            return Of(named).Place(stamp);
        }

        var local = stamp.LocalMilliseconds;
        if ((stamp.OffsetSeconds ?? SteadyOffset(stamp.Day)) is { } offset)
        {
            return new(1, local - (offset * 1000L), local - (offset * 1000L));
        }

        var mapping = Zone.MapLocal(Instant.FromUnixTimeMilliseconds(local).InUtc().LocalDateTime);
        return new(mapping.Count, local - mapping.EarlyInterval.WallOffset.Milliseconds, local - mapping.LateInterval.WallOffset.Milliseconds);
    }

    /// <summary>Whether the instant falls in the second run of a repeated hour.</summary>
    public bool IsRepeat(long unixMilliseconds)
    {
        var time = Instant.FromUnixTimeMilliseconds(unixMilliseconds).InZone(Zone);
        return Zone.MapLocal(time.LocalDateTime).First() != time;
    }
}
