using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Qualification;

/// <summary>The length of a new qualification. Under a rulebook without terms it has no last day.</summary>
internal sealed record Term(ParameterUse? Years, LocalDate? LastDay)
{
    public ParameterUse[] Parameters => Years is null ? [] : [Years];

    public static Term From(Standing standing, Instant start) =>
        standing.Resource.Rulebook.Applies(Rule.Term) && standing.Read(Setting.TermYears, start) is var years
            ? new(years, Terms.LastDay(start.Day(), years))
            : new(null, null);

    public override string ToString() => Years is null ? "with no last day" : $"for {Say.Count(Years.Whole(), "year")}, through {LastDay?.Iso()}";
}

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
        if (standing.State == State.Disqualified || standing.Responses.Bar is not null)
        {
            standing.Enter(carried.At, TestRequiredAfterDisqualification(standing, "A carried qualification", Grounds.Of(carried)));
            return;
        }

        var term = Term.From(standing, carried.At);
        standing.ProvisionalBasis = null;
        standing.Enter(carried.At, new(
            EntryKind.Qualified, Reason.Carried, Clause.Term,
            $"A qualification carried over on {carried.At.Day().Iso()} holds {term}.",
            Grounds.Of(carried).Using(term.Parameters), term.LastDay));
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
