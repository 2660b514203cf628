namespace Ercot.Compliance.Domain.Records;

/// <summary>What became of an interval. The numbers are stored, as places in a tally, so they never change and leave no gap.</summary>
internal enum Mark
{
    Passed = 0,
    Failed = 1,

    /// <summary>Not assessed: a limit that the interval needs is unknown.</summary>
    NoLimit = 2,
    NotCurtailed = 3,
    Offline = 4,
    Testing = 5,
    Startup = 6,
    UnderLsl = 7,
    ForcedOutage = 8,
    EmergencyBasePoints = 9,
    ForcedDerate = 10,
    LinksDown = 11,
    AbnormalOperations = 12,
    AtSnapshot = 13,
    AfterDeployment = 14,

    /// <summary>8.1.1.4.1(1) scores a Resource only while it is released to SCED.</summary>
    NotReleased = 15,
    InGroup = 16,
}

/// <summary>What else is counted of an interval. The numbers are stored, as places in a tally, so they never change and leave no gap.</summary>
internal enum Trait
{
    LowMw = 0,
    MiddleMw = 1,
    HighMw = 2,
    LowPercent = 3,
    MiddlePercent = 4,
    HighPercent = 5,
    NoFrequency = 6,
    UsualGovernor = 7,

    /// <summary>The six bands again, of the intervals with a Regulation award: 8.1.1.4.1(4)(n) to (v).</summary>
    AwardedLowMw = 8,
    AwardedMiddleMw = 9,
    AwardedHighMw = 10,
    AwardedLowPercent = 11,
    AwardedMiddlePercent = 12,
    AwardedHighPercent = 13,

    /// <summary>It would be out of scoring even without its telemetry.</summary>
    ExcludedByFact = 14,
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
        Mark.AfterDeployment => "after a deployment or recall",
        Mark.NotReleased => "not released to SCED",
        Mark.InGroup => "scored with its IRR Group",
    };
}
