namespace Ercot.Compliance.Domain.Tests.Facts;

/// <summary>A row without a figure that its rule needs is refused, and the first such column is named.</summary>
public sealed class MissingFigureTests
{
    private static readonly Instant Noon = At("2024-05-06 12:00");
    private static readonly Snapshot Measured = new(100, 101);

    [Fact]
    public void A_generators_deployment_needs_its_snapshots_unless_they_are_reversed_or_still_to_be_measured()
    {
        var (rrs, nonspin) = (new Deployment(Noon, Service.Rrs), new Deployment(Noon, Service.Nonspin));

        AssertLacks(
            ResourceKind.Generation,
            (rrs, "expected_mw_5"), (rrs with { Minute5 = new(100, null) }, "actual_mw_5"), (rrs with { Minute5 = Measured }, "expected_mw_10"),
            (rrs with { Minute5 = Measured, Minute10 = new(null, null, true) }, null), (rrs with { FromTelemetry = true }, null),
            (nonspin, "expected_mw_30"), (nonspin with { Offline = true }, null), (new Deployment(Noon, Service.Ecrs), null));
    }

    [Fact]
    public void A_loads_deployment_needs_its_instruction_baseline_and_load_for_every_service()
    {
        var ecrs = new Deployment(Noon, Service.Ecrs);

        AssertLacks(
            ResourceKind.Load,
            (ecrs, "instructed_mw"), (ecrs with { InstructedMw = 5 }, "baseline_mw"), (ecrs with { InstructedMw = 5, BaselineMw = 9 }, "load_mw"),
            (ecrs with { InstructedMw = 5, BaselineMw = 9, LoadMw = 0 }, null));
    }

    [Fact]
    public void Fast_Frequency_Response_needs_an_award_or_an_instruction_and_a_response()
    {
        var ffr = new Deployment(Noon, Service.Rrs) { Ffr = true };

        AssertLacks(
            ResourceKind.Storage,
            (ffr, "award_mw"), (ffr with { AwardMw = 5 }, "response_mw"), (ffr with { InstructedMw = 5, ResponseMw = 0 }, null));
    }

    [Fact]
    public void A_test_needs_its_schedule_update_and_the_readings_of_its_service()
    {
        var rrs = new TestReading(Noon, Service.Rrs, Noon) { ScheduleUpdateSeconds = 30 };
        var nonspin = rrs with { Service = Service.Nonspin };

        AssertLacks(
            ResourceKind.Generation,
            (rrs with { ScheduleUpdateSeconds = null }, "schedule_update_seconds"), (rrs, "expected_mw_5"),
            (rrs with { Minute5 = Measured }, "expected_mw_10"), (rrs with { NoEnergyDeployed = true }, null),
            (nonspin, "expected_mw_30"), (nonspin with { Minute30 = Measured }, "online_30"),
            (nonspin with { Minute30 = Measured, OnlineAtMinute30 = false }, null), (new TestReading(Noon, Service.Ecrs, Noon), null));
        AssertLacks(ResourceKind.Load, (rrs, "instructed_mw"), (rrs with { InstructedMw = 5, LoadBeforeMw = 9, LoadAfterMw = 4 }, null));
    }

    [Fact]
    public void A_loads_recall_needs_its_figures_unless_its_obligation_was_replaced() => AssertLacks(
        ResourceKind.Load, (new Recall(Noon, Service.Rrs), "obligation_mw"), (new Recall(Noon, Service.Rrs) { Replaced = true }, null));

    private static void AssertLacks(ResourceKind kind, params (Fact Fact, string? Column)[] cases) =>
        Assert.Equal(cases.Select(row => row.Column), cases.Select(row => row.Fact.MissingFor(kind)));
}
