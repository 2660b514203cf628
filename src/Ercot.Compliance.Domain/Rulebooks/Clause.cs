namespace Ercot.Compliance.Domain.Rulebooks;

/// <summary>The rules that an entry can cite. A rulebook gives each its Protocol paragraph.</summary>
internal enum Clause
{
    Term,
    ProvidingUnqualified,
    ErcotDecision,
    RegulationMonth,
    RegulationMonths,
    RegulationWeek,
    RrsDeployment,
    RrsDisqualification,
    ScheduleUpdate,
    GovernorResponse,
    RrsRecall,
    RrsLoadRecall,
    NonspinDeployment,
    NonspinRecall,
    Request,
    Exemption,
    RegulationRequalification,
    RrsRequalification,
    Provisional,
    QseChange,
    RrsTest,
    NonspinTest,
}
