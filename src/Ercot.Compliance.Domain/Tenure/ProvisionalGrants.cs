using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.Tenure;

/// <summary>The failed test or change of QSE that a provisional grant may rest on.</summary>
internal sealed class ProvisionalBasis
{
    public Fact? Fact { get; set; }
}

/// <summary>Provisional qualification: 8.1.2.2.1(5).</summary>
internal static class ProvisionalGrants
{
    public static RuleDefinition Definition { get; } = new(SwitchedOnBy: null, Services.All)
    {
        Takes = [Take.Event(EventName.ProvisionalGranted, Turn.ProvisionalGranted, Apply)],
        Deadlines = (standing, _) => standing is { State: State.Provisional, StateEntry.ValidThrough: { } lastDay }
            ? [new(lastDay, DeadlineKind.ProvisionalEnds, "last day of the provisional qualification. It needs a passed test.")]
            : [],
    };

    private static void Apply(Standing standing, ResourceEvent grant)
    {
        var decision = Decide(standing, grant);
        if (decision.Kind == EntryKind.Provisional)
        {
            standing.Memory<ProvisionalBasis>().Fact = null;
        }

        standing.Enter(grant.At, decision);
    }

    private static Decision Decide(Standing standing, ResourceEvent grant)
    {
        var longest = standing.Read(Setting.ProvisionalDays, grant.At);
        var days = grant.Days ?? longest.Whole();
        if (standing.State == State.Disqualified || standing.Bar is not null)
        {
            return Refuse(Reason.Disqualified, $"the Resource has been {standing.DescribeState()}", standing.StateGrounds());
        }

        if (standing.State.IsActive())
        {
            return Refuse(Reason.AlreadyQualified, $"the Resource is already active ({standing.DescribeState()})", standing.StateGrounds());
        }

        var needsBasis = standing.Resource.Rulebook.Applies(Rule.ProvisionalBasis);
        var basis = needsBasis ? standing.Memory<ProvisionalBasis>().Fact : null;
        if (needsBasis && basis is null)
        {
            return Refuse(
                Reason.NoBasis, "it needs a load's failed test or a change of QSE that no earlier grant has used", Grounds.None);
        }

        if (days > longest.Value)
        {
            return Refuse(Reason.TooLong, $"the limit is {longest} days", Grounds.None.Using(longest));
        }

        var lastDay = grant.At.Day().PlusDays(days - 1);
        if (basis is null)
        {
            return new(
                EntryKind.Provisional, Reason.Granted, Clause.Provisional,
                $"Granted for {Say.Count(days, "day")}, through {lastDay.Iso()}; the limit is {longest} days, and ERCOT may revoke it at any time.",
                Grounds.Of(grant).Using(longest), lastDay);
        }

        var moved = basis is ResourceEvent { Event: EventName.QseChanged };
        return new(
            EntryKind.Provisional, moved ? Reason.QseChanged : Reason.FailedTest, Clause.Provisional,
            $"Granted for {Say.Count(days, "day")}, through {lastDay.Iso()}, after the {(moved ? "change of QSE" : "failed test")} "
            + $"of {basis.When().Day().Iso()}; the limit is {longest} days.",
            Grounds.Of(grant, basis).Using(longest), lastDay);

        Decision Refuse(Reason reason, string why, Grounds grounds) => new(
            EntryKind.GrantRefused, reason, Clause.Provisional,
            $"The provisional grant of {Say.Count(days, "day")} has no effect: {why}.", Grounds.Of(grant).And(grounds));
    }
}
