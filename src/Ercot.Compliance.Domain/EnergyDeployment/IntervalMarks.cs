using System.Collections.Immutable;
using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.EnergyDeployment;

internal sealed record IntervalDay(LocalDate Day, IntervalTally Tally)
{
    /// <summary>How grounds and evidence name a day's telemetry.</summary>
    public static string Key(LocalDate day) => $"telemetry/{day.Iso()}";
}

/// <summary>One day's part of the Energy Emergency Alert that began at an instant.</summary>
internal sealed record AlertTally(LocalDate Day, Instant Declared, IntervalTally Tally);

/// <summary>What one rulebook made of a Resource's intervals, by day, in order.</summary>
internal sealed record IntervalMarks(ImmutableArray<IntervalDay> Days, ImmutableArray<AlertTally> Alerts)
{
    private static readonly Comparer<IntervalDay> ByDay = Comparer<IntervalDay>.Create((one, other) => one.Day.CompareTo(other.Day));

    public static IntervalMarks None { get; } = new([], []);

    /// <summary>The days from the first through the last. Every month asks for its own, so they are searched for.</summary>
    public List<IntervalDay> Between(LocalDate first, LocalDate last)
    {
        var found = Days.BinarySearch(new(first, IntervalTally.Of([])), ByDay);
        var start = found < 0 ? ~found : found;
        return [.. Enumerable.Range(start, Days.Length - start).Select(index => Days[index]).TakeWhile(day => day.Day <= last)];
    }

    /// <summary>Scores whole days, in the place of any earlier scores of them. A day with no interval left is forgotten.</summary>
    public IntervalMarks With(IEnumerable<(LocalDate Day, List<ClockInterval> Intervals)> days, IntervalScoring scoring)
    {
        var (tallies, alerts) = (Days.ToDictionary(day => day.Day), Alerts.ToList());
        foreach (var (day, intervals) in days)
        {
            var scores = scoring.Score(day, intervals);
            tallies[day] = new(day, IntervalTally.Of(scores));
            alerts.RemoveAll(alert => alert.Day == day);
            alerts.AddRange(
                from alert in scoring.Alerts
                where intervals.Count > 0 && alert.Start < day.End() && day.Start() < alert.End
                select new AlertTally(day, alert.Start, IntervalTally.Of(scores.Where(score => score.Interval.Overlaps(alert)))));
        }

        return new(
            [.. tallies.Values.Where(day => day.Tally.Intervals > 0).OrderBy(day => day.Day)],
            [.. alerts.OrderBy(alert => (alert.Day, alert.Declared))]);
    }
}
