namespace Ercot.Compliance.Domain.Verdicts;

/// <summary>What follows from an entry's reason, whichever rule gave it.</summary>
/// <param name="ClosesMonth">It falls at 00:00 on the first of the next month, and belongs to the month that closed.</param>
/// <param name="OfIncident">Who is told when the entry is an incident. Everyone is told of a disqualification.</param>
internal sealed record ReasonRow(bool ClosesMonth, IReadOnlyList<Recipient> OfIncident)
{
    public IReadOnlyList<Recipient> OfWarning { get; init; } = [];

    /// <summary>What its strikes are called; null if it has none.</summary>
    public string? Strikes { get; init; }
}

/// <summary>Who is told follows 8.1.2.4.1(4)(c), (e) and 8.1.2.4.2(1)(d), (f). A reason that is left out does not compile.</summary>
internal static class ReasonRows
{
    private static readonly ReasonRow Plain = new(ClosesMonth: false, [Recipient.ComplianceRepresentative]);
    private static readonly ReasonRow Monthly = Plain with { ClosesMonth = true };
    private static readonly ReasonRow Reported = new(ClosesMonth: false, [.. Plain.OfIncident, Recipient.ResourceEntity, Recipient.Tre]);

    public static ReasonRow Row(this Reason reason) => reason switch
    {
        Reason.RegulationMonth => Monthly with { OfIncident = Enum.GetValues<Recipient>() },
        Reason.RegulationMonths => Monthly with { Strikes = "failed months" },
        Reason.RegulationWeek => Plain with { OfWarning = [Recipient.DesignatedOfficer] },
        Reason.RegulationWeeks => Plain with { Strikes = "low weeks in a row" },
        Reason.RrsDeployment => Reported with { Strikes = "failed deployments" },
        Reason.GovernorResponse => Reported with { Strikes = "governor failures" },
        Reason.LoadResponse => Plain with { Strikes = "failed responses or tests" },
        Reason.Ffr => Plain with { Strikes = "failed Fast Frequency Responses" },
        Reason.LoadPortfolio or Reason.PlanLate => Plain with { OfWarning = Plain.OfIncident },
        Reason.TelemetryValidation => Plain,
        Reason.EnergyMonth or Reason.NonspinMonth => Monthly,
        Reason.ScheduleUpdate or Reason.Recall or Reason.NonspinDeployment or Reason.EmergencyAlert or Reason.LateStart => Plain,
        Reason.TestPassed or Reason.TestFailed or Reason.UnannouncedTestLimit or Reason.NoPlan or Reason.NotAssessed => Plain,
        Reason.Carried or Reason.TermEnded or Reason.ErcotDecision or Reason.Retired or Reason.QseChanged or Reason.ProvidedUnqualified => Plain,
        Reason.Exemption or Reason.NoExemption or Reason.NotQualified or Reason.TooLate or Reason.TooSoon or Reason.Performance => Plain,
        Reason.Granted or Reason.FailedTest or Reason.ProvisionalLapsed => Plain,
        Reason.Disqualified or Reason.AlreadyQualified or Reason.NoBasis or Reason.TooLong => Plain,
    };
}
