namespace Ercot.Compliance.Domain.Verdicts;

/// <summary>The order of things at one instant. Scored hours come after all of these.</summary>
internal enum Turn
{
    WeekCloses,
    MonthCloses,
    TermEnds,
    Disqualified,
    Retired,
    QseChanged,
    PlanDemanded,
    PlanSubmitted,
    TestFailed,
    GovernorPassed,
    QualificationCarried,
    TestPassed,
    ProvisionalGranted,
    RetestRequested,
    Governor,
    Deployment,
    Recall,
    AlertEnds,
}

internal sealed record Step(Instant At, Turn Turn, Action<Standing> Apply)
{
    public int CompareTo(Instant at, Turn turn) => At != at ? At.CompareTo(at) : Turn - turn;
}
