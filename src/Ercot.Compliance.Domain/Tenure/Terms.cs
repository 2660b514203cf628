using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.Tenure;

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
    public static RuleDefinition Definition { get; } = new(SwitchedOnBy: null, Services.All)
    {
        Takes = [Take.Event(EventName.QualificationCarried, Turn.QualificationCarried, Carry)],
        Lapse = standing => standing.StateEntry?.ValidThrough is { } lastDay ? new(lastDay.End(), Turn.TermEnds, Expire) : null,
    };

    public static LocalDate LastDay(LocalDate start, ParameterUse years) => start.PlusYears(years.Whole()).PlusDays(-1);

    /// <summary>At the test, or later if the test had to wait for a corrective action plan or a Governor test.</summary>
    public static void Qualify(Standing standing, Test test, Instant at, ResourceEvent? governorTest = null)
    {
        var plan = standing.Bar?.Plan;
        var lifts = standing.State == State.Disqualified || plan is not null;
        if (lifts)
        {
            (standing.StrikesCountFrom, standing.Bar) = (test.At, null);
        }

        var term = Term.From(standing, test.At);
        standing.Memory<ProvisionalBasis>().Fact = null;
        standing.Enter(at, new(
            EntryKind.Qualified, Reason.TestPassed, test.Clause,
            $"The Resource passed its test on {test.At.Day().Iso()} and is qualified {term}."
            + (plan is null ? "" : $" Its corrective action plan is of {plan.At.Day().Iso()}.")
            + (governorTest is null ? "" : $" It passed its Governor test on {governorTest.At.Day().Iso()}.")
            + (lifts ? " The test lifts the disqualification and clears the strikes." : "") + test.Figures,
            test.Grounds.And(Grounds.Of(new[] { plan, governorTest }.OfType<Fact>())).Using(term.Parameters), term.LastDay));
    }

    private static void Expire(Standing standing)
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

    private static void Carry(Standing standing, ResourceEvent carried)
    {
        if (standing.State == State.Disqualified || standing.Bar is not null)
        {
            standing.Enter(carried.At, TestRequiredAfterDisqualification(standing, "A carried qualification", Grounds.Of(carried)));
            return;
        }

        var term = Term.From(standing, carried.At);
        standing.Memory<ProvisionalBasis>().Fact = null;
        standing.Enter(carried.At, new(
            EntryKind.Qualified, Reason.Carried, Clause.Term,
            $"A qualification carried over on {carried.At.Day().Iso()} holds {term}.",
            Grounds.Of(carried).Using(term.Parameters), term.LastDay));
    }

    public static Decision TestRequiredAfterDisqualification(Standing standing, string attempt, Grounds grounds) => new(
        EntryKind.TestRequired,
        Reason.Disqualified,
        standing.Service.Row().Requalification,
        $"{attempt} cannot restore a Resource {standing.DescribeState()}; only a passed test can.",
        grounds.And(standing.StateGrounds()));
}
