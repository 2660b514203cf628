using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.InForce.Plans;

/// <summary>A controllable load that ERCOT disqualified over its telemetry returns by a plan and a passed validation: 8.1.1.2(11)(b).</summary>
internal static class TelemetryValidations
{
    private const string Needs = "a corrective action plan and a passed telemetry validation";

    public static RuleDefinition Definition { get; } = new(Rule.CorrectiveActionPlans, Services.All)
    {
        Takes =
        [
            Take.Event(EventName.TelemetryDisqualified, Turn.Disqualified, Disqualify),
            Take.Event(EventName.CorrectiveActionPlan, Turn.PlanSubmitted, (standing, plan) => Mend(standing, plan, open => open.Plan = plan)),
            Take.Event(EventName.TelemetryValidated, Turn.PlanSubmitted, (standing, pass) => Mend(standing, pass, open => open.Validation = pass)),

            // What would have ended the qualification meanwhile leaves none to return to.
            Take.Event(EventName.Disqualified, Turn.Disqualified, Forfeit),
            Take.Event(EventName.Retired, Turn.Retired, Forfeit),
            Take.Event(EventName.QseChanged, Turn.QseChanged, Forfeit),
        ],
    };

    /// <summary>Whether a passed test may qualify the Resource now. If not, an entry says why.</summary>
    public static bool Admits(Standing standing, Test test)
    {
        if (standing.Memory<Remembered>().Open is not { } open)
        {
            return true;
        }

        standing.Enter(test.At, new(
            EntryKind.Warning, Reason.TelemetryValidation, Clause.TelemetryValidation,
            $"The Resource passed its test on {test.At.Day().Iso()}, but its disqualification of {open.Decision.At.Day().Iso()} ends only with {Needs}.",
            test.Grounds.And(Grounds.Of(open.Decision))));
        return false;
    }

    private static void Disqualify(Standing standing, ResourceEvent decision)
    {
        var memory = standing.Memory<Remembered>();
        memory.Open = new(decision) { Held = standing.State.IsActive() ? standing.StateEntry : memory.Open?.Held };
        if (standing.State != State.Disqualified)
        {
            standing.Enter(decision.At, new(
                EntryKind.Disqualified, Reason.TelemetryValidation, Clause.TelemetryValidation,
                $"ERCOT disqualified the Resource over its telemetry on {decision.At.Day().Iso()}. It returns by {Needs}.", Grounds.Of(decision)));
        }
    }

    private static void Forfeit(Standing standing, ResourceEvent ending)
    {
        if (!ending.CapabilityDemonstrated)
        {
            standing.Memory<Remembered>().Open?.Held = null;
        }
    }

    private static void Mend(Standing standing, ResourceEvent step, Action<Suspension> note)
    {
        var memory = standing.Memory<Remembered>();
        if (memory.Open is not { } open)
        {
            return;
        }

        note(open);
        if (open is not { Plan: { } plan, Validation: { } validation })
        {
            return;
        }

        memory.Open = null;
        var done = $"The Resource gave its corrective action plan on {plan.At.Day().Iso()} and passed its telemetry validation on "
            + validation.At.Day().Iso();
        var grounds = Grounds.Of(open.Decision, plan, validation);
        standing.Enter(step.At, open.Held is { } held && !(held.ValidThrough < step.At.Day()) && standing.Bar is null
            ? new(held.Kind, Reason.TelemetryValidation, Clause.TelemetryValidation,
                $"{done}, which restores its qualification of {held.At.Day().Iso()}.", grounds.And(held.Grounds), held.ValidThrough)
            : new(EntryKind.TestRequired, Reason.TelemetryValidation, Clause.TelemetryValidation,
                $"{done}. It has no qualification left to return to, so it needs a passed test.", grounds));
    }

    private sealed class Remembered
    {
        public Suspension? Open { get; set; }
    }

    private sealed record Suspension(ResourceEvent Decision)
    {
        /// <summary>The qualification that it interrupted.</summary>
        public Entry? Held { get; set; }

        public ResourceEvent? Plan { get; set; }

        public ResourceEvent? Validation { get; set; }
    }
}
