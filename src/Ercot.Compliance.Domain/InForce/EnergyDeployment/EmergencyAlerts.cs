using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.InForce.EnergyDeployment;

/// <summary>Performance in each Energy Emergency Alert, judged when it ends: 8.1.1.4.1(6)(b), (7)(b), (8)(b), (9)(b).</summary>
internal static class EmergencyAlerts
{
    public static RuleDefinition Definition { get; } = new(Rule.EnergyDeployment, Service.Regulation)
    {
        Reads = [typeof(OperatingPeriod)],
        Closings = (resource, _) => Endings(resource),
    };

    public static IEnumerable<OperatingPeriod> Of(ResourceRecord record) =>
        record.Facts.OfType<OperatingPeriod>().Where(period => period is { Period: PeriodKind.Eea, Until: not null });

    private static IEnumerable<Step> Endings(Resource resource) =>
        from alert in Of(resource.Record)
        where resource.Rulebook.IsInForce(alert.At)
        select new Step(alert.Until!.Value, Turn.AlertEnds, standing => End(standing, alert, new(alert.At, alert.Until)));

    private static void End(Standing standing, OperatingPeriod alert, Interval span)
    {
        var (resource, month) = (standing.Resource, alert.At.Month());
        if (Criterion.For(resource, month) is not { } criterion)
        {
            return;
        }

        var parts = resource.Record.Intervals.Alerts.Where(part => part.Declared == alert.At).ToList();
        var tally = IntervalTally.Sum(parts.Select(part => part.Tally));
        var (failed, missing) = (tally[Mark.Failed], ClockInterval.CountIn(span) - tally.Intervals);
        var limit = standing.Read(Setting.EeaFailedIntervals, alert.At);
        var result = failed > limit.Value ? Result.Fail : failed + missing + tally[Mark.NoLimit] > limit.Value ? Result.NotAssessed : Result.Pass;
        standing.Raise(
            new(
                span.End, result,
                $"{(result == Result.NotAssessed ? "Not assessed. " : "")}In the Energy Emergency Alert from {span.Start.Clock()} until "
                + $"{span.End.Clock()}, {failed:N0} of {Say.Count(tally.Scored, "scored interval")} "
                + $"did not have {criterion}; at most {limit} may fail."
                + (missing > 0 ? $" {Say.Count(missing, "interval")} had no telemetry." : "")
                + IntervalBasis.Reservations(tally) + resource.Rulebook.Caveat(month.FirstDay(), criterion.Limits),
                Grounds.Of(alert).And(IntervalBasis.GroundsOf(resource, span, parts.Select(part => part.Day), tally))
                    .Using([.. criterion.Limits, limit])),
            Reason.EmergencyAlert, criterion.Clause);
    }
}
