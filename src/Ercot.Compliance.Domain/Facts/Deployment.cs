using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Facts;

/// <summary>A load's extremes in a part of its hold.</summary>
internal sealed record Stretch(Instant From, Instant Until, decimal? HighestLoadMw, decimal? LowestLoadMw);

/// <summary>A measured RRS, ECRS or Non-Spin deployment. Consumption is positive.</summary>
internal sealed record Deployment(Instant At, Service Service) : Fact
{
    /// <summary>The sustained response period of Fast Frequency Response: 8.1.1.4.2(4). Figures are taken over it, so it is fixed.</summary>
    public const int FfrSustainedMinutes = 15;

    /// <summary>A row of the recalls table names no instruction. A later one than this may be of one that is not on record.</summary>
    private static readonly Duration RecallRowWithin = Duration.FromHours(1);

    public Snapshot? Minute5 { get; init; }

    public Snapshot? Minute10 { get; init; }

    public Snapshot? Minute30 { get; init; }

    public decimal? InstructedMw { get; init; }

    public decimal? BaselineMw { get; init; }

    public decimal? LoadMw { get; init; }

    public decimal? ScheduleUpdateSeconds { get; init; }

    public bool Retest { get; init; }

    /// <summary>The RRS was Fast Frequency Response.</summary>
    public bool Ffr { get; init; }

    public decimal? AwardMw { get; init; }

    /// <summary>Of Fast Frequency Response: what was delivered in 15 cycles of a trigger, or ten minutes of an instruction.</summary>
    public decimal? ResponseMw { get; init; }

    /// <summary>Of Fast Frequency Response: the least from its delivery until the sustained response period ended.</summary>
    public decimal? LowestResponseMw { get; init; }

    public Instant? RecalledAt { get; init; }

    /// <summary>From telemetry: a load's last consumption before a recall that came by minute 10 (Non-Spin: 30).</summary>
    public decimal? LoadAtRecallMw { get; init; }

    /// <summary>A load's greatest consumption from minute 10 (Non-Spin: 30) until the recall.</summary>
    public decimal? HighestLoadMw { get; init; }

    public decimal? LowestLoadMw { get; init; }

    /// <summary>From telemetry: the hold, cut wherever another instruction was given or recalled. Null when none was.</summary>
    public Series<Stretch>? Stretches { get; init; }

    /// <summary>The user says that the Resource was Off-Line at the instruction. Telemetry may show it without.</summary>
    public bool Offline { get; init; }

    public OfflineStart? Start { get; init; }

    /// <summary>Only the instruction was given. The figures are measured from telemetry, and again whenever that changes.</summary>
    public bool FromTelemetry { get; init; }

    /// <summary>Without any measured figure.</summary>
    public Deployment AsInstructed() => new(At, Service)
    {
        Minute5 = Minute5 is { Reversed: true } ? new(null, null, true) : null,
        Minute10 = Minute10 is { Reversed: true } ? new(null, null, true) : null,
        InstructedMw = InstructedMw,
        ScheduleUpdateSeconds = ScheduleUpdateSeconds,
        Retest = Retest,
        Ffr = Ffr,
        AwardMw = AwardMw,
        RecalledAt = RecalledAt,
        Offline = Offline,
        FromTelemetry = true,
    };

    /// <summary>Minute 10, or for Non-Spin minute 30.</summary>
    public Instant DueAt() => At + Duration.FromMinutes(Service.Reserve().Minutes);

    /// <summary>When the response is due, or the last instant before a recall that came first.</summary>
    public Instant JudgedAt() => RecalledAt is { } recall && recall <= DueAt() ? recall - Duration.Epsilon : DueAt();

    /// <summary>With the time of a row of the recalls table, if its own row gives none.</summary>
    public Deployment WithRecallFrom(FactList facts) => RecalledAt is not null ? this : this with
    {
        RecalledAt = facts.OfType<Recall>().Where(recall => recall.Service == Service && recall.At > At && recall.At <= At + RecallRowWithin)
            .Min(recall => (Instant?)recall.At),
    };

    public override bool SameValuesAs(Fact other) =>
        FromTelemetry && other is Deployment { FromTelemetry: true } measured ? AsInstructed() == measured.AsInstructed() : Equals(other);

    public override string Table() => FromTelemetry ? "instructions" : "deployments";

    public override string Key() => $"deployment/{Service.Name()}/{At.Iso()}";

    public override Instant When() => At;

    protected override string Describe(FactStyle style) => $"{Service.Title()} deployment at {At.Clock()}" + style.Figures(
        ("minute 5", Minute5), ("minute 10", Minute10), ("minute 30", Minute30), ("instructed_mw", InstructedMw),
        ("baseline_mw", BaselineMw), ("load_mw", LoadMw), ("schedule_update_seconds", ScheduleUpdateSeconds), ("retest", Retest),
        ("ffr", Ffr), ("award_mw", AwardMw), ("response_mw", ResponseMw), ("recalled_at", RecalledAt?.Clock()), ("highest_load_mw", HighestLoadMw),
        ("lowest_load_mw", LowestLoadMw), ("load_at_recall_mw", LoadAtRecallMw), ("lowest_response_mw", LowestResponseMw),
        ("offline", Offline), ("start", Start),
        ("to be measured from telemetry", FromTelemetry && this == AsInstructed()),
        ("measured from telemetry", FromTelemetry && this != AsInstructed()));

    /// <summary>A row is accepted if some rulebook can judge it, or if its figures may still come from telemetry.</summary>
    public override string? MissingFor(ResourceKind kind) =>
        FromTelemetry ? null
        : Ffr ? MissingForFfr()
        : kind != ResourceKind.Load && (Offline || Service.Reserve().Draft is null) ? null
        : MissingAtFixedMinutes(kind);

    public string? MissingForFfr() => FirstMissing(("award_mw", AwardMw ?? InstructedMw), ("response_mw", ResponseMw));

    public string? MissingAtFixedMinutes(ResourceKind kind) => kind == ResourceKind.Load
        ? FirstMissing(("instructed_mw", InstructedMw), ("baseline_mw", BaselineMw), ("load_mw", LoadMw))
        : Snapshot.Missing(Snapshots());

    public (int Minute, Snapshot? Snapshot)[] Snapshots() => Snapshot.Taken(Service, Minute5, Minute10, Minute30);
}
