using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Qualification;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Responses;

/// <summary>A disqualification by strikes, and what has been done toward coming back.</summary>
internal sealed record Bar(Instant At, LocalDate ReapplyFrom, Clause Clause, Grounds Grounds)
{
    public ResourceEvent? Plan { get; set; }

    /// <summary>Passed after the wait, and waiting only for the plan.</summary>
    public Test? PassedTest { get; set; }
}

/// <summary>Coming back takes six months, a corrective action plan and a passed test: 8.1.1.1(9), (11); 8.1.1.4.3(5).</summary>
internal static class Reapplication
{
    /// <summary>Whether a passed test may qualify the Resource now. If not, an entry says why.</summary>
    public static bool Admits(Standing standing, Test test)
    {
        if (standing.Responses.Bar is not { } bar)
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

    public static void SubmitPlan(Standing standing, ResourceEvent plan)
    {
        foreach (var member in standing.Pool)
        {
            member.Responses.Bar?.Plan = plan;
            if (member.Responses.Bar?.PassedTest is { } test)
            {
                Tests.Qualify(member, test, plan.At);
            }
        }
    }
}
