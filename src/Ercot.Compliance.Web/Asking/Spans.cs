namespace Ercot.Compliance.Web.Asking;

/// <summary>Arithmetic on intervals that have both ends.</summary>
internal static class Spans
{
    public static bool Covers(this Interval outer, Interval inner) => outer.Start <= inner.Start && inner.End <= outer.End;

    /// <summary>The parts of the periods that lie inside the span.</summary>
    public static IEnumerable<Interval> Within(this IEnumerable<Interval> periods, Interval span) =>
        from period in periods
        let start = Instant.Max(period.Start, span.Start)
        let end = Instant.Min(period.End, span.End)
        where start < end
        select new Interval(start, end);
}
