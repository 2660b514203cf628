using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Facts;

/// <summary>The readings of an RRS or Non-Spin qualification test, from which the rules decide its result.</summary>
internal sealed record TestReading(Instant At, Service Service, Instant WindowStart) : Fact
{
    public decimal? ScheduleUpdateSeconds { get; init; }

    /// <summary>An RRS test that moved only the schedule.</summary>
    public bool NoEnergyDeployed { get; init; }

    public Snapshot? Minute5 { get; init; }

    public Snapshot? Minute10 { get; init; }

    public Snapshot? Minute30 { get; init; }

    public bool? OnlineAtMinute30 { get; init; }

    public decimal? InstructedMw { get; init; }

    /// <summary>Mean consumption in the minute before the instruction.</summary>
    public decimal? LoadBeforeMw { get; init; }

    /// <summary>Mean consumption in minute 10 (RRS) or minute 30 (Non-Spin).</summary>
    public decimal? LoadAfterMw { get; init; }

    public decimal? AwardMw { get; init; }

    public bool Unannounced { get; init; }

    public override string Table() => "test-readings";

    public override string Key() => $"test-reading/{Service.Name()}/{At.Iso()}";

    public override Instant When() => At;

    protected override string Describe(FactStyle style) => $"{Service.Title()} test readings at {At.Clock()}" + style.Figures(
        ("window from", WindowStart.Clock()), ("schedule_update_seconds", ScheduleUpdateSeconds),
        ("no_energy_deployed", NoEnergyDeployed), ("minute 5", Minute5), ("minute 10", Minute10), ("minute 30", Minute30),
        ("online_30", style.Flag(OnlineAtMinute30)), ("instructed_mw", InstructedMw),
        ("load_before_mw", LoadBeforeMw), ("load_after_mw", LoadAfterMw), ("award_mw", AwardMw), ("unannounced", Unannounced));

    /// <summary>A Controllable Load Resource is tested as a generator for RRS and as a load for Non-Spin.</summary>
    public bool IsLoadTest(ResourceKind kind) =>
        kind == ResourceKind.Load || (kind == ResourceKind.ControllableLoad && Service == Service.Nonspin);

    public override string? MissingFor(ResourceKind kind)
    {
        if (IsLoadTest(kind))
        {
            return FirstMissing(("instructed_mw", InstructedMw), ("load_before_mw", LoadBeforeMw), ("load_after_mw", LoadAfterMw));
        }

        var reserve = Service.Reserve();
        return reserve.Draft is null ? null
            : FirstMissing(("schedule_update_seconds", ScheduleUpdateSeconds))
            ?? (MovedOnlyTheSchedule() ? null : Snapshot.Missing(Snapshots()))
            ?? (reserve.StartsOffline ? FirstMissing(("online_30", OnlineAtMinute30)) : null);
    }

    public bool MovedOnlyTheSchedule() => NoEnergyDeployed && !Service.Reserve().StartsOffline;

    public (int Minute, Snapshot? Snapshot)[] Snapshots() => Snapshot.Taken(Service, Minute5, Minute10, Minute30);
}
