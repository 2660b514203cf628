using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Qualification;

/// <summary>A qualification test, either recorded as a result or judged from its readings.</summary>
internal sealed record Test(Fact Fact, bool Unannounced, Measurement? Readings = null, Clause Clause = Clause.Term)
{
    public Instant At => Fact.When();

    public Grounds Grounds => Readings?.Grounds ?? Grounds.Of(Fact);

    public string Figures => Readings is null ? "" : " " + Readings.Explanation;
}

/// <summary>What a passed or failed test does: 8.1.2.2.1(2).</summary>
internal static class Tests
{
    public static void Pass(Standing standing, Test test)
    {
        CountUnannounced(standing, test);
        var lifts = standing.State == State.Disqualified;
        if (lifts)
        {
            standing.StrikesCountFrom = test.At;
        }

        var years = standing.Read(Setting.TermYears, test.At);
        var lastDay = Terms.LastDay(test.At.Day(), years);
        standing.ProvisionalBasis = null;
        standing.Enter(test.At, new(
            EntryKind.Qualified, Reason.TestPassed, test.Clause,
            $"The Resource passed its test on {test.At.Day().Iso()} and is qualified for {Say.Count(years.Whole(), "year")}, through {lastDay.Iso()}."
            + (lifts ? " The test lifts the disqualification and clears the strikes." : "") + test.Figures,
            test.Grounds.Using(years), lastDay));
    }

    public static void Fail(Standing standing, Test test)
    {
        CountUnannounced(standing, test);
        if (standing.Resource.Kind is ResourceKind.Load or ResourceKind.ControllableLoad)
        {
            standing.ProvisionalBasis = test.Fact;
        }

        standing.Enter(test.At, new(
            EntryKind.Incident, Reason.TestFailed, test.Clause,
            $"The Resource failed its test on {test.At.Day().Iso()}, which leaves its state unchanged ({standing.DescribeState()}).{test.Figures}",
            test.Grounds));
    }

    private static void CountUnannounced(Standing standing, Test test)
    {
        if (!test.Unannounced)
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
