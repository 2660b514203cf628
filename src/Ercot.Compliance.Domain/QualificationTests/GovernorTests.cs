using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Tenure;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.QualificationTests;

/// <summary>A provisional RRS qualification becomes a full one only with a passed Governor test: 8.1.1.2.1.2(9).</summary>
internal static class GovernorTests
{
    /// <summary>It goes with the rule that reads a Governor's settings, which every stored copy of the rules in force has.</summary>
    public static RuleDefinition Definition { get; } = new(Rule.EnergyDeployment, Service.Rrs)
    {
        Takes =
        [
            Take.Event(EventName.GovernorFailed, Turn.TestFailed, Fail, always: Service.Rrs),
            Take.Event(EventName.GovernorPassed, Turn.GovernorPassed, Pass, always: Service.Rrs),
        ],
    };

    /// <summary>Whether a passed test may qualify the Resource now. If not, an entry says why.</summary>
    public static bool Admits(Standing standing, Test test)
    {
        var record = standing.Memory<GovernorRecord>();
        if (record.Failure is not { } failure || !AwaitsFullQualification(standing))
        {
            return true;
        }

        record.Waiting = (test, standing.StateEntry);
        standing.Enter(test.At, new(
            EntryKind.Warning, Reason.GovernorResponse, Clause.GovernorTest,
            $"The Resource passed its test on {test.At.Day().Iso()}, but failed its Governor test on {failure.At.Day().Iso()}. "
            + $"It stays {standing.State.Name()} until it passes one.",
            test.Grounds.And(Grounds.Of(failure))));
        return false;
    }

    private static bool AwaitsFullQualification(Standing standing) =>
        standing.State == State.Provisional || standing.StateEntry?.Reason == Reason.ProvisionalLapsed;

    private static void Fail(Standing standing, ResourceEvent failure)
    {
        if (standing.State != State.Qualified && standing.Resource.Rulebook.IsInForce(failure.At))
        {
            standing.Memory<GovernorRecord>().Failure = failure;
        }
    }

    private static void Pass(Standing standing, ResourceEvent pass)
    {
        var record = standing.Memory<GovernorRecord>();
        if (record.Waiting is var (test, state) && state == standing.StateEntry)
        {
            Terms.Qualify(standing, test, pass.At, pass);
        }

        (record.Failure, record.Waiting) = (null, null);
    }

    private sealed class GovernorRecord
    {
        /// <summary>The last one, unless a Governor test has been passed since.</summary>
        public ResourceEvent? Failure { get; set; }

        /// <summary>A passed test, which waits only for as long as the state in which it was passed.</summary>
        public (Test Test, Entry? State)? Waiting { get; set; }
    }
}
