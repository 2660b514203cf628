namespace Ercot.Compliance.Domain.Metering;

/// <summary>What a Resource's samples, in order, say of an instant or a span.</summary>
internal static class Trace
{
    private const int BaselineMinutes = 5;

    public static Duration BaselineLength { get; } = Duration.FromMinutes(BaselineMinutes);

    /// <summary>A sample stands for this long. Across a longer gap nothing is known.</summary>
    public static Duration LongestGap { get; } = Duration.FromMinutes(1);

    public static MeteredSample? StandingAt(this List<MeteredSample> samples, Instant at) =>
        samples.FindLastIndex(row => row.At <= at) is >= 0 and var index && at - samples[index].At < LongestGap ? samples[index] : null;

    /// <summary>Null unless each of its minutes has a sample.</summary>
    public static decimal? BaselineMw(this List<MeteredSample> samples, Instant at)
    {
        var before = samples.FindAll(row => row.At < at && row.At >= at - BaselineLength);
        return before.DistinctBy(row => (int)(at - row.At - Duration.Epsilon).TotalMinutes).Count() == BaselineMinutes
            ? ClockInterval.Round(before.Average(row => row.Sample.ActualMw))
            : null;
    }

    /// <summary>The sample standing at the start, and those that follow it without a gap.</summary>
    public static List<MeteredSample> Unbroken(this List<MeteredSample> samples, Instant from, Instant through)
    {
        List<MeteredSample> run = samples.StandingAt(from) is { } first ? [first] : [];
        foreach (var row in samples.Where(row => row.At > from && row.At <= through)
            .TakeWhile(row => run.Count > 0 && row.At - run[^1].At <= LongestGap))
        {
            run.Add(row);
        }

        return run;
    }

    /// <summary>The power at the start and at each sample before the end; none at all if there is a gap.</summary>
    public static List<decimal> PowerMwThroughout(this List<MeteredSample> samples, Instant from, Instant until) =>
        until >= from && samples.Unbroken(from, until) is [.., var last] run && until - last.At <= LongestGap
            ? [.. run.Where((row, index) => index == 0 || row.At < until).Select(row => row.Sample.ActualMw)]
            : [];
}
