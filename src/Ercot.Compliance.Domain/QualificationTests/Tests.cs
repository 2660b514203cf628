using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.InForce.Plans;
using Ercot.Compliance.Domain.InForce.Responses;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Tenure;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.QualificationTests;

/// <summary>What a passed or failed test does: 8.1.2.2.1(2).</summary>
internal static class Tests
{
    public static RuleDefinition Definition { get; } = new(SwitchedOnBy: null, Services.All)
    {
        Takes =
        [
            Take.Event(EventName.TestFailed, Turn.TestFailed, (standing, test) => Fail(standing, new(test, test.Unannounced))),
            Take.Event(EventName.TestPassed, Turn.TestPassed, (standing, test) => Pass(standing, new(test, test.Unannounced))),
        ],
    };

    /// <summary>The step of a test that was judged from its readings.</summary>
    public static Step Step(Test test) => test.Readings switch
    {
        { Result: Result.NotAssessed } measured =>
            new(test.At, Turn.TestFailed, standing => standing.Raise(measured, Reason.TestFailed, test.Clause)),
        { Result: Result.Fail } => new(test.At, Turn.TestFailed, standing => Fail(standing, test)),
        _ => new(test.At, Turn.TestPassed, standing => Pass(standing, test)),
    };

    private static void Pass(Standing standing, Test test)
    {
        CountUnannounced(standing, test);
        if (LoadResponses.Cover(standing.Resource, standing.Service))
        {
            ResponseStrikes.Count(standing, Reason.LoadResponse, new(new(test.At, Result.Pass, test.Figures, test.Grounds), InBand: true));
        }

        if (TelemetryValidations.Admits(standing, test) && Reapplication.Admits(standing, test) && GovernorTests.Admits(standing, test))
        {
            Terms.Qualify(standing, test, test.At);
        }
    }

    private static void Fail(Standing standing, Test test)
    {
        CountUnannounced(standing, test);
        if (standing.Resource.Kind is ResourceKind.Load or ResourceKind.ControllableLoad)
        {
            standing.Memory<ProvisionalBasis>().Fact = test.Fact;
        }

        var ofLoad = LoadResponses.Cover(standing.Resource, standing.Service);
        var strike = ofLoad && test.Strike && IsInterruptionTest(standing);
        var verdict = !ofLoad ? ""
            : strike ? " That is a strike."
            : test.Strike ? " That is no strike: only the tests of a load that is qualified for RRS or ECRS count."
            : " That is no strike.";
        var figures = $"The Resource failed its test on {test.At.Day().Iso()}"
            + (strike ? "." : $", which leaves its state unchanged ({standing.DescribeState()}).") + test.Figures + verdict;
        if (ofLoad && test.Strike)
        {
            standing.Bar?.PassedTest = null;
        }

        standing.Enter(test.At, new(EntryKind.Incident, Reason.TestFailed, test.Clause, figures, test.Grounds));
        ResponseStrikes.Count(standing, Reason.LoadResponse, new(new(test.At, Result.Fail, figures, test.Grounds), strike));
    }

    /// <summary>8.1.1.1(8), (9) count the test that maintains a qualification for RRS or ECRS. 8.1.1.4.3(5) counts no test of Non-Spin.</summary>
    private static bool IsInterruptionTest(Standing standing) => standing.State == State.Qualified && standing.Service.IsOnRelay();

    private static void CountUnannounced(Standing standing, Test test)
    {
        if (!test.Unannounced || !standing.Resource.Rulebook.Applies(Rule.Term))
        {
            return;
        }

        var tests = standing.Memory<Unannounced>().Tests;
        tests.Add(test.Fact);
        var year = test.At.Day().Year;
        var thisYear = tests.FindAll(earlier => earlier.When().Day().Year == year);
        var limit = standing.Read(Setting.UnannouncedTestsPerYear, test.At);
        if (thisYear.Count > limit.Value)
        {
            standing.Enter(test.At, new(
                EntryKind.Warning, Reason.UnannouncedTestLimit, Clause.Term,
                $"This is unannounced test number {thisYear.Count} in {year}; ERCOT may conduct {limit} a year. The test still has its effect.",
                Grounds.Of(thisYear).Using(limit)));
        }
    }

    private sealed class Unannounced
    {
        public List<Fact> Tests { get; } = [];
    }
}
