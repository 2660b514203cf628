using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.Tenure;

/// <summary>Providing a service while not active is an incident, once a calendar month: 8.1.2.2.1(2) of the draft, 8.1.1.1(1) in force.</summary>
internal static class Providing
{
    public static RuleDefinition OfHours { get; } = new(Rule.RegulationHours, Service.Regulation) { Between = CheckHours };

    public static RuleDefinition OfAwards { get; } = new(Rule.EnergyDeployment, Service.Regulation) { Between = CheckAwards };

    public static void CheckDeployment(Standing standing, Deployment deployment)
    {
        if (!standing.State.IsActive() && standing.Memory<LastIncident>().Month != deployment.At.Month()
            && standing.Resource.Rulebook.IsInForce(deployment.At))
        {
            Raise(standing, deployment.At, $"was deployed at {deployment.At.Clock()}", Grounds.Of(deployment));
        }
    }

    /// <summary>Checks the scored hours of a span in which the state does not change.</summary>
    private static void CheckHours(Standing standing, Interval span)
    {
        if (standing.State.IsActive())
        {
            return;
        }

        var nextMonth = standing.Memory<LastIncident>().Month?.Span().End ?? Instant.MinValue;
        foreach (var hour in standing.Resource.Hours.Scored.In(span))
        {
            if (hour.Start >= nextMonth)
            {
                Raise(standing, hour.Start, $"was scored for {hour}", Grounds.Of(hour.Span));
                nextMonth = hour.Start.Month().Span().End;
            }
        }
    }

    /// <summary>The same for five-minute intervals with a Regulation award.</summary>
    private static void CheckAwards(Standing standing, Interval span)
    {
        foreach (var month in standing.State.IsActive() ? [] : standing.Resource.Record.Intervals.Months)
        {
            if (!(month.Month <= standing.Memory<LastIncident>().Month) && month.FirstAwardIn(span) is { } at)
            {
                Raise(standing, at, $"was awarded Regulation at {at.Clock()}", Grounds.None with { Facts = [IntervalDay.Key(at.Day())] });
            }
        }
    }

    private static void Raise(Standing standing, Instant at, string what, Grounds grounds)
    {
        standing.Memory<LastIncident>().Month = at.Month();
        standing.Enter(at, new(
            EntryKind.Incident, Reason.ProvidedUnqualified, Clause.ProvidingUnqualified,
            $"The Resource {what} without an active {standing.Service.Title()} qualification ({standing.DescribeState()}).", grounds));
    }

    private sealed class LastIncident
    {
        public YearMonth? Month { get; set; }
    }
}
