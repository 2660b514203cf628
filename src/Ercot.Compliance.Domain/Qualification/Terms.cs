using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Qualification;

/// <summary>How long a qualification lasts: 8.1.2.2.1(2).</summary>
internal static class Terms
{
    public static LocalDate LastDay(LocalDate start, ParameterUse years) => start.PlusYears(years.Whole()).PlusDays(-1);

    /// <summary>When the running term or provisional period ends; null when none runs.</summary>
    public static Instant? End(Standing standing) => standing.StateEntry?.ValidThrough?.End();

    public static void Expire(Standing standing)
    {
        if (standing.StateEntry is not { ValidThrough: { } lastDay } term)
        {
            return;
        }

        var dates = $"of {term.At.Day().Iso()} was valid through {lastDay.Iso()}";
        standing.Enter(lastDay.End(), standing.State == State.Provisional
            ? new(EntryKind.Unqualified, Reason.ProvisionalLapsed, Clause.Provisional,
                $"The provisional qualification {dates} and lapsed without a passed test.", term.Grounds)
            : new(EntryKind.Expired, Reason.TermEnded, Clause.Term, $"The qualification {dates} and was not renewed.", term.Grounds));
    }

    public static void Carry(Standing standing, ResourceEvent carried)
    {
        if (standing.State == State.Disqualified)
        {
            standing.Enter(carried.At, TestRequiredAfterDisqualification(standing, "A carried qualification", Grounds.Of(carried)));
            return;
        }

        var years = standing.Read(Setting.TermYears, carried.At);
        var lastDay = LastDay(carried.At.Day(), years);
        standing.ProvisionalBasis = null;
        standing.Enter(carried.At, new(
            EntryKind.Qualified, Reason.Carried, Clause.Term,
            $"A qualification carried over on {carried.At.Day().Iso()} holds for {Say.Count(years.Whole(), "year")}, through {lastDay.Iso()}.",
            Grounds.Of(carried).Using(years), lastDay));
    }

    public static Decision TestRequiredAfterDisqualification(Standing standing, string attempt, Grounds grounds) => new(
        EntryKind.TestRequired,
        Reason.Disqualified,
        standing.Service switch
        {
            Service.Regulation => Clause.RegulationRequalification,
            Service.Rrs => Clause.RrsRequalification,
            _ => Clause.Term,
        },
        $"{attempt} cannot restore a Resource {standing.DescribeState()}; only a passed test can.",
        grounds.And(standing.StateGrounds()));
}
