namespace Ercot.Compliance.Domain.Rulebooks;

/// <summary>The rules that a rulebook can choose. Tests, ERCOT's decisions, retirement and changes of QSE count under every rulebook.</summary>
internal enum Rule
{
    /// <summary>A qualification has a last day, and unannounced tests a yearly limit.</summary>
    Term,
    Exemption,
    RegulationHours,

    /// <summary>RRS and Non-Spin deployments and tests are judged at fixed minutes, and failed RRS deployments disqualify.</summary>
    Snapshots,
    GovernorResponse,
    Recalls,

    /// <summary>A provisional grant needs a load's failed test or a change of QSE.</summary>
    ProvisionalBasis,
    EnergyDeployment,
    LoadResponse,
    FastFrequencyResponse,
    OfflineNonspin,
    RegulationTest,

    /// <summary>An unannounced capacity test is timed by the ramp-rate curve, and has an RSTD.</summary>
    CapacityRampTime,
    CapacityFixedTimes,
    Settlement,

    /// <summary>The responses of a QSE's loads are also judged together.</summary>
    LoadPortfolio,
    CorrectiveActionPlans,
}
