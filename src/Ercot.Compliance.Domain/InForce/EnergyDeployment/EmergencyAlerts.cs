using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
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

    /// <summary>An IRR Group has those of its members, each once.</summary>
    public static IEnumerable<(Fact Fact, Interval Span)> Of(ResourceRecord record) =>
        (from fact in record.Facts.ButDeployments
         let alert = (fact as MemberFact)?.Fact ?? fact
         where alert is OperatingPeriod { Period: PeriodKind.Eea, Until: not null }
         select (Fact: fact, Span: new Interval(alert.When(), ((OperatingPeriod)alert).Until))).DistinctBy(alert => alert.Span.Start);

    private static IEnumerable<Step> Endings(Resource resource) =>
        from alert in Of(resource.Record)
        where resource.Rulebook.IsInForce(alert.Span.Start)
        select new Step(alert.Span.End, Turn.AlertEnds, standing => End(standing, alert.Fact, alert.Span));

    private static void End(Standing standing, Fact alert, Interval span)
    {
        var (resource, month) = (standing.Resource, span.Start.Month());
        if (Criterion.For(resource, month) is not { } criterion)
        {
            return;
        }

        var parts = resource.Record.Intervals.Alerts.Where(part => part.Declared == span.Start).ToList();
        var tally = IntervalTally.Sum(parts.Select(part => part.Tally));
        var (failed, missing) = (tally[Mark.Failed], Coverage.Of(span, tally, Exclusion.Of(resource.Record, resource.Rulebook)).Missing);
        var limit = standing.Read(Setting.EeaFailedIntervals, span.Start);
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
