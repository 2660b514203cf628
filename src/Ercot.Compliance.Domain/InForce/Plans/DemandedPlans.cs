using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.InForce.Plans;

/// <summary>ERCOT may demand a corrective action plan for any failure: 8.4(1). The text sets no deadline, so the demand gives ERCOT's.</summary>
internal static class DemandedPlans
{
    public static RuleDefinition Definition { get; } = new(Rule.CorrectiveActionPlans, Services.All)
    {
        Takes =
        [
            Take.Event(EventName.PlanDemanded, Turn.PlanDemanded, (standing, demand) => Open(standing).Add(demand)),
            Take.Event(EventName.CorrectiveActionPlan, Turn.PlanSubmitted, (standing, _) => Answer(standing)),
        ],
        Closings = LastDays,
        Deadlines = (standing, _) => Open(standing).DistinctBy(demand => demand.DueOn).Select(demand =>
            new Due(demand.DueOn!.Value, DeadlineKind.PlanDue, $"the corrective action plan that ERCOT demanded on {demand.At.Day().Iso()} is due.")),
    };

    private static List<ResourceEvent> Open(Standing standing) => standing.Memory<Demands>().Open;

    /// <summary>One plan serves a load's RRS and ECRS.</summary>
    private static void Answer(Standing standing)
    {
        foreach (var member in standing.Pool)
        {
            Open(member).Clear();
        }
    }

    private static IEnumerable<Step> LastDays(Resource resource, Service service) =>
        from demand in resource.Record.Events(EventName.PlanDemanded)
        where demand.Service == service
        select new Step(demand.DueOn!.Value.End(), Turn.TermEnds, standing => WarnIfOpen(standing, demand, demand.DueOn.Value));

    private static void WarnIfOpen(Standing standing, ResourceEvent demand, LocalDate dueOn)
    {
        if (Open(standing).Contains(demand))
        {
            standing.Enter(dueOn.End(), new(
                EntryKind.Warning, Reason.PlanLate, Clause.CorrectiveActionPlan,
                $"The corrective action plan that ERCOT demanded on {demand.At.Day().Iso()} was due on {dueOn.Iso()}, and none is on record by then.",
                Grounds.Of(demand)));
        }
    }

    private sealed class Demands
    {
        public List<ResourceEvent> Open { get; } = [];
    }
}
