namespace Ercot.Compliance.Domain.Metering;

/// <param name="Weight">How long it stood, in a unit that divides the time of every sample. For even samples that is their count.</param>
internal readonly record struct FrequencyCount(decimal FrequencyHz, int Weight);

/// <summary>
/// A five-minute clock interval of telemetry. It holds no threshold, so any rulebook can judge it. In every mean a sample holds until the
/// next, the end of its hold, or the interval's end. Means are over the time that is covered, to 0.000001 MW.
/// </summary>
internal sealed record ClockInterval(Instant Start, decimal SetPointMw, decimal PowerMw)
{
    public const int Minutes = 5;

    public const long Milliseconds = Minutes * NodaConstants.MillisecondsPerMinute;

    public static Duration Length { get; } = Duration.FromMinutes(Minutes);

    /// <summary>Of an IRR Group's copy: the member whose interval it is.</summary>
    public string? Member { get; init; }

    public decimal? BasePointMw { get; init; }

    public decimal? HslMw { get; init; }

    public decimal? LslMw { get; init; }

    /// <summary>The furthest that a sample's Base Point, or without any its set point, was under its HSL. Null where the means give it.</summary>
    public decimal? PeakCurtailmentMw { get; init; }

    public decimal? CurtailmentMw => PeakCurtailmentMw ?? (HslMw - (BasePointMw ?? SetPointMw));

    /// <summary>The Base Point in force at the end equals the power at the start, when SCED took its snapshot.</summary>
    public bool BasePointAtSnapshot { get; init; }

    /// <summary>Some sample says so, as for the next.</summary>
    public bool RegulationAwarded { get; init; }

    public bool NotToExceed { get; init; }

    public IReadOnlyList<string> Statuses { get; init; } = [];

    /// <summary>How long each frequency stood. A mean would not do, since the response depends on a deadband.</summary>
    public IReadOnlyList<FrequencyCount> Frequencies { get; init; } = [];

    public bool Overlaps(Interval span) => span.Start < Start + Length && Start < span.End;

    public bool SameValuesAs(ClockInterval other) => Statuses.SequenceEqual(other.Statuses) && Frequencies.SequenceEqual(other.Frequencies)
        && this == other with { Statuses = Statuses, Frequencies = Frequencies };

    /// <summary>How many intervals have some part in the span.</summary>
    public static int CountIn(Interval span) =>
        (int)(((span.End.ToUnixTimeMilliseconds() - 1) / Milliseconds) - (span.Start.ToUnixTimeMilliseconds() / Milliseconds) + 1);

    internal static decimal Round(decimal mw) => Math.Round(mw, 6, MidpointRounding.AwayFromZero);
}
