using System.Numerics;
using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Domain.Metering;

/// <param name="Weight">How long it stood, in a unit that divides the time of every sample. For even samples that is their count.</param>
internal readonly record struct FrequencyCount(decimal FrequencyHz, int Weight);

/// <summary>
/// A five-minute clock interval of telemetry. It holds no threshold, so any rulebook can judge it. In every mean a sample holds until the
/// next, or the interval's end. Means are to 0.000001 MW.
/// </summary>
internal sealed record ClockInterval(Instant Start, decimal SetPointMw, decimal PowerMw)
{
    public const int Minutes = 5;

    private const long Milliseconds = Minutes * NodaConstants.MillisecondsPerMinute;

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

    /// <summary>The samples must be of one Resource, in order, each instant once.</summary>
    public static List<ClockInterval> Of(IEnumerable<MeteredSample> samples) =>
        [.. samples.GroupBy(row => row.Sample.UnixMilliseconds / Milliseconds).Select(rows => Of(rows.Key * Milliseconds, [.. rows]))];

    private static ClockInterval Of(long start, List<MeteredSample> rows)
    {
        var held = rows.Zip(Weights(rows, start + Milliseconds), (row, weight) => (row.Sample, row.Conditions, Weight: weight)).ToList();
        var conditions = rows.Select(row => row.Conditions).OfType<SampleConditions>().ToList();
        var (setPointMw, powerMw) = (MeanMw(sample => sample.ExpectedMicrowatts), MeanMw(sample => sample.ActualMicrowatts));
        var interval = new ClockInterval(Instant.FromUnixTimeMilliseconds(start), setPointMw, powerMw)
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
                .. from row in held
                   where row.Conditions?.FrequencyHz is not null
                   group row.Weight by row.Conditions!.FrequencyHz!.Value into same
                   orderby same.Key
                   select new FrequencyCount(same.Key, same.Sum()),
            ],
        };
        var peak = rows.Max(row => row.Conditions?.HslMw - (interval.BasePointMw is null ? row.Sample.ExpectedMw : row.Conditions?.BasePointMw));
        return peak is { } mw && Round(mw) != interval.CurtailmentMw ? interval with { PeakCurtailmentMw = Round(mw) } : interval;

        decimal MeanMw(Func<Sample, long> microwatts) => Round(
            (decimal)held.Aggregate(Int128.Zero, (sum, row) => sum + ((Int128)microwatts(row.Sample) * row.Weight))
            / held.Sum(row => row.Weight) / Sample.MicrowattsPerMw);

        decimal? Mean(Func<SampleConditions, decimal?> value)
        {
            var (sum, weight) = (0m, 0);
            foreach (var row in held)
            {
                if (row.Conditions is { } known && value(known) is { } given)
                {
                    (sum, weight) = (sum + (given * row.Weight), weight + row.Weight);
                }
            }

            return weight == 0 ? null : Round(sum / weight);
        }
    }

    /// <summary>How long each sample holds, in lowest terms.</summary>
    private static IEnumerable<int> Weights(List<MeteredSample> rows, long end)
    {
        var times = rows.ConvertAll(row => row.Sample.UnixMilliseconds);
        var spans = times.Zip(times.Skip(1).Append(end), (from, until) => (int)(until - from)).ToList();
        var unit = spans.Aggregate((common, span) => span % common == 0 ? common : (int)BigInteger.GreatestCommonDivisor(common, span));
        return spans.Select(span => span / unit);
    }

    internal static decimal Round(decimal mw) => Math.Round(mw, 6, MidpointRounding.AwayFromZero);
}
