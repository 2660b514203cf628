namespace Ercot.Compliance.Domain.Telemetry;

/// <summary>One telemetry row. Power is in whole microwatts (MW to twelve places), so that sums are exact and cheap.</summary>
internal readonly record struct Sample(long UnixMilliseconds, long ExpectedMicrowatts, long ActualMicrowatts, bool Regulating, int Line)
{
    public const long MicrowattsPerMw = 1_000_000_000_000;

    /// <summary>
    /// 0 for a row of our own table. For a sample joined from tags, how long it stands, unless another import has one sooner.
    /// It never reaches past its five-minute interval: the reader gives a new sample at each boundary.
    /// </summary>
    public int HeldMilliseconds { get; init; }

    /// <summary>
    /// For a sample at whose instant no tag had a reading, such as one at a boundary, the time since the last reading. It gives way to
    /// any that rests on a later reading, so what one export carries past its end does not contradict the next.
    /// </summary>
    public int CarriedMilliseconds { get; init; }

    public long ReadUnixMilliseconds => UnixMilliseconds - CarriedMilliseconds;

    public Instant At => Instant.FromUnixTimeMilliseconds(UnixMilliseconds);

    public decimal ExpectedMw => ToMw(ExpectedMicrowatts);

    public decimal ActualMw => ToMw(ActualMicrowatts);

    public static long ToMicrowatts(decimal megawatts) => (long)Math.Round(megawatts * MicrowattsPerMw, MidpointRounding.AwayFromZero);

    public static decimal ToMw(long microwatts) => (decimal)microwatts / MicrowattsPerMw;

    /// <summary>When it stops counting, in Unix milliseconds, if nothing takes its place before <paramref name="next"/>.</summary>
    public long Until(long next) => HeldMilliseconds == 0 ? next : Math.Min(next, UnixMilliseconds + HeldMilliseconds);

    public bool SameValuesAs(in Sample other) => UnixMilliseconds == other.UnixMilliseconds && ExpectedMicrowatts == other.ExpectedMicrowatts
        && ActualMicrowatts == other.ActualMicrowatts && Regulating == other.Regulating;
}
