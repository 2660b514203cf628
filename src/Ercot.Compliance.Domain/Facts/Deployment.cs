using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Facts;

/// <summary>A measured RRS or Non-Spin deployment. Consumption is positive.</summary>
internal sealed record Deployment(Instant At, Service Service) : Fact
{
    public Snapshot? Minute5 { get; init; }

    public Snapshot? Minute10 { get; init; }

    public Snapshot? Minute30 { get; init; }

    public decimal? InstructedMw { get; init; }

    public decimal? BaselineMw { get; init; }

    public decimal? LoadMw { get; init; }

    public decimal? ScheduleUpdateSeconds { get; init; }

    public bool Retest { get; init; }

    public override string Key() => $"deployment/{Service.Name()}/{At.Iso()}";

    public override Instant When() => At;

    public override string Describe() => $"{Service.Title()} deployment at {At.Clock()}: " + Figures(
        ("minute 5", Minute5), ("minute 10", Minute10), ("minute 30", Minute30), ("instructed_mw", InstructedMw),
        ("baseline_mw", BaselineMw), ("load_mw", LoadMw), ("schedule_update_seconds", ScheduleUpdateSeconds), ("retest", Retest));

    public override string? MissingFor(ResourceKind kind) => (kind, Service) switch
    {
        (ResourceKind.Load, _) => FirstMissing(("instructed_mw", InstructedMw), ("baseline_mw", BaselineMw), ("load_mw", LoadMw)),
        (_, Service.Rrs) => Snapshot.Missing(Minute5, 5) ?? Snapshot.Missing(Minute10, 10),
        _ => Snapshot.Missing(Minute30, 30),
    };
}
