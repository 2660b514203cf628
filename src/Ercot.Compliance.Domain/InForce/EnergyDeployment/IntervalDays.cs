using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Records;

namespace Ercot.Compliance.Domain.InForce.EnergyDeployment;

internal static class IntervalDays
{
    /// <summary>Scores whole days, in the place of any earlier scores of them.</summary>
    public static IntervalMarks With(
        this IntervalMarks marks, IEnumerable<(LocalDate Day, List<ClockInterval> Intervals)> days, IntervalScoring scoring)
    {
        List<IntervalDay> scored = [];
        var alerts = marks.Alerts.ToList();
        foreach (var (day, intervals) in days)
        {
            var scores = scoring.Score(day, intervals);
            scored.Add(IntervalDay.Of(day, scores));
            alerts.RemoveAll(alert => alert.Day == day);
            alerts.AddRange(
                from alert in scoring.Alerts
                where intervals.Count > 0 && alert.Start < day.End() && day.Start() < alert.End
                select new AlertTally(day, alert.Start, IntervalTally.Of(scores.Where(score => score.Interval.Overlaps(alert)))));
        }

        return marks.Replacing(scored, alerts);
    }
}
