using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Tenure;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.InForce.Responses;

/// <summary>Coming back takes six months, a corrective action plan and a passed test: 8.1.1.1(9), (11); 8.1.1.4.3(5).</summary>
internal static class Reapplication
{
    /// <summary>It follows any rule that sets a bar, so it has no switch of its own.</summary>
    public static RuleDefinition Definition { get; } = new(SwitchedOnBy: null, Services.All)
    {
        Takes = [Take.Event(EventName.CorrectiveActionPlan, Turn.PlanSubmitted, SubmitPlan)],
        Deadlines = (standing, _) => standing is { State: State.Disqualified, Bar: { } bar }
            ? [new(bar.ReapplyFrom, DeadlineKind.FirstDayToAsk, "first day to reapply, with a corrective action plan and a passed test.")]
            : [],
    };

    /// <summary>Whether a passed test may qualify the Resource now. If not, an entry says why.</summary>
    public static bool Admits(Standing standing, Test test)
    {
        if (standing.Bar is not { } bar)
        {
            return true;
        }

        var passed = $"The Resource passed its test on {test.At.Day().Iso()}, but after the disqualification of {bar.At.Day().Iso()}";
        if (test.At.Day() < bar.ReapplyFrom)
        {
            return Refuse(EntryKind.TestRequired, Reason.TooSoon, $"{passed} only a test from {bar.ReapplyFrom.Iso()} counts.");
        }

        bar.PassedTest = test;
        return bar.Plan is not null
            || Refuse(EntryKind.Warning, Reason.NoPlan, $"{passed} it qualifies only once it submits a corrective action plan.");

        bool Refuse(EntryKind kind, Reason reason, string why)
        {
            standing.Enter(test.At, new(kind, reason, bar.Clause, why, test.Grounds.And(bar.Grounds)));
            return false;
        }
    }

    private static void SubmitPlan(Standing standing, ResourceEvent plan)
    {
        foreach (var member in standing.Pool)
        {
            member.Bar?.Plan = plan;
            if (member.Bar?.PassedTest is { } test)
            {
                Terms.Qualify(member, test, plan.At);
            }
        }
    }
}
