namespace Ercot.Compliance.Domain.CapacityTests;

/// <summary>A test's telemetry, in seconds from the instruction. A sample stands until the next, but no longer than the longest gap.</summary>
internal sealed class OutputTrace(TestOutput output, decimal longestGapSeconds)
{
    private const int MostPointsCharted = 240;

    public decimal? StartMw => output.Samples.Where(sample => sample.Second <= 0 && sample.Second > -longestGapSeconds)
        .Select(sample => (decimal?)sample.NetMw).LastOrDefault();

    /// <summary>Rounded to the millisecond, as samples are, so that a third of a minute is exactly 20 s.</summary>
    public static decimal Seconds(decimal minutes) => Math.Round(minutes * NodaConstants.SecondsPerMinute, 3);

    public static decimal Minutes(decimal seconds) => Math.Round(seconds / NodaConstants.SecondsPerMinute, 2);

    /// <summary>The second at which the output was first at that level; null if it never was.</summary>
    public decimal? Reached(decimal mw) => StartMw >= mw ? 0
        : output.Samples.Where(sample => sample.Second > 0 && sample.NetMw >= mw).Select(sample => (decimal?)sample.Second).FirstOrDefault();

    public decimal HighestMw(decimal bySecond) =>
        output.Samples.Where(sample => sample.Second > 0 && sample.Second <= bySecond).Select(sample => sample.NetMw).Append(StartMw ?? 0).Max();

    public bool Covers(decimal from, decimal until) => Stretches(from, until).Sum(stretch => stretch.Seconds) == until - from;

    /// <summary>Weighted by time; null when the telemetry leaves part of the period open.</summary>
    public decimal? MeanMw(decimal from, decimal until) =>
        Covers(from, until) ? Stretches(from, until).Sum(stretch => stretch.Mw * stretch.Seconds) / (until - from) : null;

    /// <summary>Thinned for a chart. The verdict uses every sample.</summary>
    public List<TracePoint> Points(decimal untilSecond)
    {
        var shown = output.Samples.Where(sample => sample.Second >= 0 && sample.Second <= untilSecond).ToList();
        var stride = 1 + (shown.Count / MostPointsCharted);
        return [.. shown.Where((_, i) => i % stride == 0 || i == shown.Count - 1)
            .Select(sample => new TracePoint(Minutes(sample.Second), sample.NetMw))];
    }

    private IEnumerable<(decimal Mw, decimal Seconds)> Stretches(decimal from, decimal until) => output.Samples.Select((sample, i) =>
    {
        var end = Math.Min(sample.Second + longestGapSeconds, i + 1 < output.Samples.Length ? output.Samples[i + 1].Second : until);
        return (sample.NetMw, Math.Max(0, Math.Min(end, until) - Math.Max(sample.Second, from)));
    });
}
