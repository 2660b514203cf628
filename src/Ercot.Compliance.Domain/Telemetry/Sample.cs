namespace Ercot.Compliance.Domain.Telemetry;

/// <summary>One telemetry row. Power is in whole microwatts (MW to twelve places), so that sums are exact and cheap.</summary>
internal readonly record struct Sample(long UnixMilliseconds, long ExpectedMicrowatts, long ActualMicrowatts, bool Regulating, int Line)
{
    public const long MicrowattsPerMw = 1_000_000_000_000;

    public Instant At => Instant.FromUnixTimeMilliseconds(UnixMilliseconds);

    public decimal ExpectedMw => (decimal)ExpectedMicrowatts / MicrowattsPerMw;

    public decimal ActualMw => (decimal)ActualMicrowatts / MicrowattsPerMw;

    public static long ToMicrowatts(decimal megawatts) => (long)Math.Round(megawatts * MicrowattsPerMw, MidpointRounding.AwayFromZero);

    public bool SameValuesAs(Sample other) => this == other with { Line = Line };
}
