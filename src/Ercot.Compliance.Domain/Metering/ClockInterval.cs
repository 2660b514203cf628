using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Domain.Metering;

internal readonly record struct FrequencyCount(decimal FrequencyHz, int Samples);

/// <summary>A five-minute clock interval of telemetry. It holds no threshold, so any rulebook can judge it. Means are to 0.000001 MW.</summary>
/// <param name="SetPointMw">ASP: each sample's set point holds until the next sample.</param>
internal sealed record ClockInterval(Instant Start, decimal SetPointMw, decimal PowerMw)
{
    public const int Minutes = 5;

    private const long Milliseconds = Minutes * NodaConstants.MillisecondsPerMinute;

    public static Duration Length { get; } = Duration.FromMinutes(Minutes);

    public decimal? BasePointMw { get; init; }

    public decimal? HslMw { get; init; }

    public decimal? LslMw { get; init; }

    /// <summary>The Base Point in force at the end equals the power at the start, when SCED took its snapshot.</summary>
    public bool BasePointAtSnapshot { get; init; }

    /// <summary>Some sample says so, as for the next.</summary>
    public bool RegulationAwarded { get; init; }

    public bool NotToExceed { get; init; }

    public IReadOnlyList<string> Statuses { get; init; } = [];

    /// <summary>How often each frequency was seen. A mean would not do, since the response depends on a deadband.</summary>
    public IReadOnlyList<FrequencyCount> Frequencies { get; init; } = [];

    public bool Overlaps(Interval span) => span.Start < Start + Length && Start < span.End;

    /// <summary>How many intervals have some part in the span.</summary>
    public static int CountIn(Interval span) =>
        (int)(((span.End.ToUnixTimeMilliseconds() - 1) / Milliseconds) - (span.Start.ToUnixTimeMilliseconds() / Milliseconds) + 1);

    /// <summary>The samples must be of one Resource, in order, each instant once.</summary>
    public static List<ClockInterval> Of(IEnumerable<MeteredSample> samples) =>
        [.. samples.GroupBy(row => row.Sample.UnixMilliseconds / Milliseconds).Select(rows => Of(rows.Key * Milliseconds, [.. rows]))];

    private static ClockInterval Of(long start, List<MeteredSample> rows)
    {
        var end = start + Milliseconds;
        Int128 setPoint = 0, power = 0;
        for (var i = 0; i < rows.Count; i++)
        {
            var sample = rows[i].Sample;
            setPoint += (Int128)sample.ExpectedMicrowatts
                * ((i + 1 < rows.Count ? rows[i + 1].Sample.UnixMilliseconds : end) - sample.UnixMilliseconds);
            power += sample.ActualMicrowatts;
        }

        var conditions = rows.Select(row => row.Conditions).OfType<SampleConditions>().ToList();
        return new(Instant.FromUnixTimeMilliseconds(start), Mw(setPoint, end - rows[0].Sample.UnixMilliseconds), Mw(power, rows.Count))
        {
            BasePointMw = Mean(row => row.BasePointMw),
            HslMw = Mean(row => row.HslMw),
            LslMw = Mean(row => row.LslMw),
            BasePointAtSnapshot = rows[^1].Conditions?.BasePointMw == rows[0].Sample.ActualMw,
            RegulationAwarded = conditions.Exists(row => row.RegulationAwarded == true),
            NotToExceed = conditions.Exists(row => row.NotToExceed == true),
            Statuses = [.. conditions.Select(row => row.Status).OfType<string>().Distinct()],
            Frequencies =
            [
                .. conditions.Select(row => row.FrequencyHz).OfType<decimal>().CountBy(hz => hz).OrderBy(count => count.Key)
                    .Select(count => new FrequencyCount(count.Key, count.Value)),
            ],
        };

        decimal? Mean(Func<SampleConditions, decimal?> value) => conditions.Average(value) is { } mean ? Round(mean) : null;
    }

    private static decimal Mw(Int128 sumMicrowatts, long weight) => Round((decimal)sumMicrowatts / weight / Sample.MicrowattsPerMw);

    internal static decimal Round(decimal mw) => Math.Round(mw, 6, MidpointRounding.AwayFromZero);
}
