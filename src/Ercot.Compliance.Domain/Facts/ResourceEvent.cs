using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Facts;

/// <summary>The values of the events table's <c>event</c> column.</summary>
internal enum EventName
{
    TestPassed,
    TestFailed,
    QualificationCarried,
    RetestRequested,
    ProvisionalGranted,
    Disqualified,
    GovernorPassed,
    GovernorFailed,
    QseChanged,
    Retired,

    /// <summary>A period, such as a capacity test, whose Regulation hours are left out: 8.1.1.2(8).</summary>
    InstructedDeviation,

    /// <summary>The Resource gave ERCOT a plan, on demand or to come back: 8.4(1); 8.1.1.1(9).</summary>
    CorrectiveActionPlan,
    PlanDemanded,

    /// <summary>ERCOT's decision over a controllable load's telemetry, and the validation that answers it: 8.1.1.2(11)(b).</summary>
    TelemetryDisqualified,
    TelemetryValidated,
}

/// <summary>A row of the events table. Changes of QSE, retirements, instructed deviations and validations have no service.</summary>
internal sealed record ResourceEvent(Instant At, EventName Event, Service? Service) : Fact
{
    /// <summary>Of a provisional grant; null means the rulebook's longest.</summary>
    public int? Days { get; init; }

    /// <summary>Of a change of QSE: the new one.</summary>
    public string? Qse { get; init; }

    public bool CapabilityDemonstrated { get; init; }

    public bool Unannounced { get; init; }

    /// <summary>The end of an instructed deviation, itself outside it.</summary>
    public Instant? Until { get; init; }

    /// <summary>Of a demand for a plan: the last day that ERCOT gave.</summary>
    public LocalDate? DueOn { get; init; }

    public string? Note { get; init; }

    public override string Table() => "events";

    public override string Key() => $"{Event.Name()}/{(Service is { } service ? service.Name() + "/" : "")}{At.Iso()}";

    public override Instant When() => At;

    public override Interval? InstructedDeviation() => Event == EventName.InstructedDeviation && Until > At ? new(At, Until) : null;

    protected override string Describe(FactStyle style) => $"{Service?.Title()} {style.Of(Event)} at {At.Clock()}".TrimStart() + style.Figures(
        ("days", Days), ("qse", Qse), ("capability_demonstrated", CapabilityDemonstrated), ("unannounced", Unannounced),
        ("until", Until?.Clock()), ("due_on", DueOn?.Iso()), ("note", Note is null ? null : $"\"{Note}\""));
}
