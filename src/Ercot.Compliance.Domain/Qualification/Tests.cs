using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Responses;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Qualification;

/// <summary>A qualification test, either recorded as a result or judged from its readings.</summary>
internal sealed record Test(Fact Fact, bool Unannounced, Measurement? Readings = null, Clause Clause = Clause.Term)
{
    public Instant At => Fact.When();

    /// <summary>Whether a load's failure of it counts toward a disqualification. Only readings can show that it does not.</summary>
    public bool Strike { get; init; } = true;

    public Grounds Grounds => Readings?.Grounds ?? Grounds.Of(Fact);

    public string Figures => Readings is null ? "" : " " + Readings.Explanation;
}

/// <summary>What a passed or failed test does: 8.1.2.2.1(2).</summary>
internal static class Tests
{
    /// <summary>The step of a test that was judged from its readings.</summary>
    public static Step Step(Test test) => test.Readings switch
    {
        { Result: Result.NotAssessed } measured =>
            new(test.At, Turn.TestFailed, standing => standing.Raise(measured, Reason.TestFailed, test.Clause)),
        { Result: Result.Fail } => new(test.At, Turn.TestFailed, standing => Fail(standing, test)),
        _ => new(test.At, Turn.TestPassed, standing => Pass(standing, test)),
    };

    public static void Pass(Standing standing, Test test)
    {
        CountUnannounced(standing, test);
        if (LoadResponses.Cover(standing.Resource, standing.Service))
        {
            ResponseStrikes.Count(standing, Reason.LoadResponse, new(new(test.At, Result.Pass, test.Figures, test.Grounds), InBand: true));
        }

        if (Reapplication.Admits(standing, test))
        {
            Qualify(standing, test, test.At);
        }
    }

    /// <summary>At the test, or later if the test had to wait for a corrective action plan.</summary>
    public static void Qualify(Standing standing, Test test, Instant at)
    {
        var plan = standing.Responses.Bar?.Plan;
        var lifts = standing.State == State.Disqualified || plan is not null;
        if (lifts)
        {
            (standing.StrikesCountFrom, standing.Responses.Bar) = (test.At, null);
        }

        var term = Term.From(standing, test.At);
        standing.ProvisionalBasis = null;
        standing.Enter(at, new(
            EntryKind.Qualified, Reason.TestPassed, test.Clause,
            $"The Resource passed its test on {test.At.Day().Iso()} and is qualified {term}."
            + (plan is null ? "" : $" Its corrective action plan is of {plan.At.Day().Iso()}.")
            + (lifts ? " The test lifts the disqualification and clears the strikes." : "") + test.Figures,
            test.Grounds.And(plan is null ? Grounds.None : Grounds.Of(plan)).Using(term.Parameters), term.LastDay));
    }

    public static void Fail(Standing standing, Test test)
    {
        CountUnannounced(standing, test);
        if (standing.Resource.Kind is ResourceKind.Load or ResourceKind.ControllableLoad)
        {
            standing.ProvisionalBasis = test.Fact;
        }

        var strike = test.Strike && LoadResponses.Cover(standing.Resource, standing.Service);
        var figures = $"The Resource failed its test on {test.At.Day().Iso()}"
            + (!strike ? $", which leaves its state unchanged ({standing.DescribeState()})." : test.Readings is null ? ". That is a strike." : ".")
            + test.Figures;
        standing.Enter(test.At, new(EntryKind.Incident, Reason.TestFailed, test.Clause, figures, test.Grounds));
        ResponseStrikes.Count(standing, Reason.LoadResponse, new(new(test.At, Result.Fail, figures, test.Grounds), strike));
    }

    private static void CountUnannounced(Standing standing, Test test)
    {
        if (!test.Unannounced || !standing.Resource.Rulebook.Applies(Rule.Term))
        {
            return;
        }

        standing.UnannouncedTests.Add(test.Fact);
        var year = test.At.Day().Year;
        var thisYear = standing.UnannouncedTests.FindAll(earlier => earlier.When().Day().Year == year);
        var limit = standing.Read(Setting.UnannouncedTestsPerYear, test.At);
        if (thisYear.Count > limit.Value)
        {
            standing.Enter(test.At, new(
                EntryKind.Warning, Reason.UnannouncedTestLimit, Clause.Term,
                $"This is unannounced test number {thisYear.Count} in {year}; ERCOT may conduct {limit} a year. The test still has its effect.",
                Grounds.Of(thisYear).Using(limit)));
        }
    }
}
