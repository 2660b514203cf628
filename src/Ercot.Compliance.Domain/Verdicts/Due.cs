namespace Ercot.Compliance.Domain.Verdicts;

internal enum DeadlineKind
{
    TermEnds,
    ProvisionalEnds,
    FirstDayToAsk,
    SeasonalHsl,
    CapacityTestForm,
    CapacityRetest,
    CondenserEvaluation,
    ControllableLoadList,
    InterruptionTest,
    CapabilityVerification,
    TelemetryCheck,
    RelayTest,
    ReportDue,
    ReportOutdated,
    LoadTestDue,
    FfrTestDue,
    PlanDue,
}

/// <summary>A deadline of one service, as its rule gives it.</summary>
/// <param name="What">To follow the names of the Resource and the service, after a colon.</param>
internal sealed record Due(LocalDate Date, DeadlineKind Kind, string What);
