namespace Ercot.Compliance.Domain.EnergyDeployment;

/// <summary>What became of an interval. Projections store counts in this order.</summary>
internal enum Mark
{
    Passed,
    Failed,

    /// <summary>Not assessed: a limit that the interval needs is unknown.</summary>
    NoLimit,
    NotCurtailed,
    Offline,
    Testing,
    Startup,
    UnderLsl,
    ForcedOutage,
    EmergencyBasePoints,
    ForcedDerate,
    LinksDown,
    AbnormalOperations,
    AtSnapshot,
    AfterDeployment,
}

/// <summary>What else is counted of an interval. Projections store counts in this order.</summary>
internal enum Trait
{
    LowMw,
    MiddleMw,
    HighMw,
    LowPercent,
    MiddlePercent,
    HighPercent,
    NoFrequency,
    UsualGovernor,

    /// <summary>The six bands again, of the intervals with a Regulation award: 8.1.1.4.1(4)(n) to (v).</summary>
    AwardedLowMw,
    AwardedMiddleMw,
    AwardedHighMw,
    AwardedLowPercent,
    AwardedMiddlePercent,
    AwardedHighPercent,
}

internal static class Marks
{
    public static string InWords(this Mark mark) => mark switch
    {
        Mark.Passed => "passed",
        Mark.Failed => "failed",
        Mark.NoLimit => "not assessed",
        Mark.NotCurtailed => "not curtailed",
        Mark.Offline => "Off-Line",
        Mark.Testing => "under test",
        Mark.Startup => "in STARTUP",
        Mark.UnderLsl => "with a set point under LSL",
        Mark.ForcedOutage => "after a Forced Outage",
        Mark.EmergencyBasePoints => "under Emergency Base Points",
        Mark.ForcedDerate => "in a Forced Derate or Startup Loading Failure",
        Mark.LinksDown => "with both network links down",
        Mark.AbnormalOperations => "in abnormal operations",
        Mark.AtSnapshot => "with the Base Point at the consumption snapshot",
        _ => "after a deployment or recall",
    };
}
