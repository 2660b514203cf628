namespace Ercot.Compliance.Domain.Metering;

/// <summary>What a Resource's samples, in order, say of an instant or a span.</summary>
internal static class Trace
{
    private const int BaselineMinutes = 5;

    public static Duration BaselineLength { get; } = Duration.FromMinutes(BaselineMinutes);

    /// <summary>A sample of our own table stands for this long. Across a longer gap nothing is known.</summary>
    public static Duration LongestGap { get; } = Duration.FromMinutes(1);

    public static Instant Lapses(this MeteredSample row) =>
        row.At + (row.Sample.HeldMilliseconds == 0 ? LongestGap : Duration.FromMilliseconds(row.Sample.HeldMilliseconds));

    /// <summary>Whether it was joined from tags, and still stands then.</summary>
    public static bool IsHeldPast(this MeteredSample row, Instant at) => row.Sample.HeldMilliseconds != 0 && row.Lapses() > at;

    public static MeteredSample? StandingAt(this List<MeteredSample> samples, Instant at) =>
        samples.FindLastIndex(row => row.At <= at) is >= 0 and var index && at < samples[index].Lapses() ? samples[index] : null;

    /// <summary>Null unless each of its minutes has a sample. It is their plain mean, but goes by time if any is from tags.</summary>
    public static decimal? BaselineMw(this List<MeteredSample> samples, Instant at)
    {
        var from = at - BaselineLength;
        var before = samples.FindAll(row => row.At < at && (row.At >= from || row.IsHeldPast(from)));
        var spans = before.Select((row, index) => (
            From: Instant.Max(row.At, from), Until: Instant.Min(row.Lapses(), index + 1 < before.Count ? before[index + 1].At : at), Row: row))
            .Where(span => span.From < span.Until).ToList();
        var byTime = before.Exists(row => row.Sample.HeldMilliseconds != 0);
        var minutes = spans.SelectMany(span => Enumerable.Range(0, BaselineMinutes).Where(minute => minute == MinuteOf(span.From)
            || (span.Row.Sample.HeldMilliseconds != 0 && minute > MinuteOf(span.From) && minute <= MinuteOf(span.Until - Duration.Epsilon))));
        var weighed = spans.ConvertAll(span => (span.Row.Sample.ActualMw, Weight: byTime ? (span.Until - span.From).BclCompatibleTicks : 1));
        return minutes.Distinct().Count() == BaselineMinutes
            ? ClockInterval.Round(weighed.Sum(row => row.ActualMw * row.Weight) / weighed.Sum(row => row.Weight))
            : null;

        int MinuteOf(Instant instant) => (int)(instant - from).TotalMinutes;
    }

    /// <summary>The sample standing at the start, and those that follow it without a gap.</summary>
    public static List<MeteredSample> Unbroken(this List<MeteredSample> samples, Instant from, Instant through)
    {
        List<MeteredSample> run = samples.StandingAt(from) is { } first ? [first] : [];
        foreach (var row in samples.Where(row => row.At > from && row.At <= through)
            .TakeWhile(row => run.Count > 0 && row.At <= run[^1].Lapses()))
        {
            run.Add(row);
        }

        return run;
    }

    /// <summary>The power at the start and at each sample before the end; none at all if there is a gap.</summary>
    public static List<decimal> PowerMwThroughout(this List<MeteredSample> samples, Instant from, Instant until) =>
        until >= from && samples.Unbroken(from, until) is [.., var last] run && until <= last.Lapses()
            ? [.. run.Where((row, index) => index == 0 || row.At < until).Select(row => row.Sample.ActualMw)]
            : [];
}
