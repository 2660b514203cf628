using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.InForce.EnergyDeployment;

/// <summary>How much of a span a verdict rests on.</summary>
/// <param name="Missing">The intervals that have no telemetry and that no recorded fact takes out of scoring.</param>
internal readonly record struct Coverage(int Intervals, int Missing)
{
    public decimal Percent => Say.Percent(Intervals - Missing, Intervals);

    /// <param name="tally">Of the span's intervals that have telemetry.</param>
    public static Coverage Of(Interval span, IntervalTally tally, List<Exclusion> exclusions)
    {
        var length = ClockInterval.Length.ToInt64Nanoseconds();
        var first = span.Start - Duration.FromNanoseconds((span.Start - NodaConstants.UnixEpoch).ToInt128Nanoseconds() % length);
        var excluded = new bool[ClockInterval.CountIn(span)];
        var end = first + (ClockInterval.Length * excluded.Length);
        foreach (var part in exclusions.Select(exclusion => exclusion.Span).Where(part => part.Start < end && first < part.End))
        {
            var (from, through) = (Place(Instant.Max(part.Start, first)), Place(Instant.Min(part.End, end) - Duration.Epsilon));
            excluded.AsSpan(from..(through + 1)).Fill(true);
        }

        return new(excluded.Length, excluded.AsSpan().Count(false) - (tally.Intervals - tally[Trait.ExcludedByFact]));

        int Place(Instant at) => (int)((at - first).ToInt64Nanoseconds() / length);
    }
}
