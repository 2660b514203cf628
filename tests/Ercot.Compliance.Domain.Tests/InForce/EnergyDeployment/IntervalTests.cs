using Ercot.Compliance.Domain.InForce.EnergyDeployment;
using static Ercot.Compliance.Domain.Tests.InForce.EnergyDeployment.Intervals;

namespace Ercot.Compliance.Domain.Tests.InForce.EnergyDeployment;

public sealed class IntervalTests
{
    [Theory]
    [InlineData("generation", 50, 57.999, "passed")]
    [InlineData("generation", 50, 58, "failed")]
    [InlineData("controllable-load", 200, 184.001, "passed")]
    [InlineData("controllable-load", -200, -184, "failed")]
    [InlineData("storage", 0, 2.999, "passed")]
    [InlineData("storage", 0, 3, "failed")]
    [InlineData("storage", -200, -205.999, "passed")]
    [InlineData("storage", -200, -206, "failed")]
    public void Each_kind_has_its_own_limits(string kind, decimal setPoint, decimal power, string mark) =>
        Assert.Equal(mark, Plant(Names.Find<ResourceKind>(kind)!.Value).MarkOf(One(setPoint, power)).Name());

    [Theory]
    [InlineData(52, 53.999, "passed")]
    [InlineData(52, 54, "failed")]
    [InlineData(52, 0, "passed")]
    [InlineData(51.999, 54, "not-curtailed")]
    public void Wind_is_judged_only_when_curtailed_and_may_fall_short(decimal hsl, decimal power, string mark) =>
        Assert.Equal(mark, Plant().Is(PlantType.Wind).MarkOf(One(50, power) with { HslMw = hsl }).Name());

    [Fact]
    public void Wind_that_was_told_not_to_exceed_its_Base_Point_is_judged_whatever_its_HSL() => Assert.All(
        new decimal?[] { 50, null }, hsl => Assert.Equal(
            Mark.Failed, Plant().Is(PlantType.Wind).MarkOf(One(50, 54) with { HslMw = hsl, NotToExceed = true })));

    [Fact]
    public void Curtailment_is_judged_by_the_Base_Point_and_needs_the_telemetered_HSL()
    {
        Assert.Equal(Mark.NotCurtailed, Plant().Is(PlantType.Solar).MarkOf(One(50, 70) with { HslMw = 60, BasePointMw = 60 }));
        Assert.Equal(Mark.NoLimit, Plant().Is(PlantType.Solar).MarkOf(One(50, 50)));
    }

    [Theory]
    [InlineData("generation", "standard", 2.7824)]
    [InlineData("generation", "combined-cycle", 2.4051)]
    [InlineData("generation", "mechanical-governor", 2.2252)]
    [InlineData("controllable-load", "standard", 2.1592)]
    [InlineData("storage", "standard", 5.5649)]
    public void The_response_follows_the_usual_settings_of_the_plant(string kind, string plant, decimal response)
    {
        var score = Plant(Names.Find<ResourceKind>(kind)!.Value).Is(Names.Find<PlantType>(plant)!.Value)
            .Score(One(50, 50) with { HslMw = 100, LslMw = -100, Frequencies = [new(59.9m, 75)] }).Single();

        Assert.Equal(response, Math.Round(score.FrequencyResponseMw!.Value, 4));
        Assert.Contains(Trait.UsualGovernor, score.Traits);
    }

    [Fact]
    public void Declared_settings_replace_the_usual_and_the_telemetered_ones()
    {
        var score = Plant().With(new Characteristics(At(Noon), PlantType.Standard) { DroopPercent = 4, DeadbandHz = 0, HslMw = 240 })
            .Score(One(50, 60) with { HslMw = 100, Frequencies = [new(59.9m, 75)] }).Single();

        Assert.Equal((10, Mark.Passed), (score.FrequencyResponseMw, score.Mark));
        Assert.DoesNotContain(Trait.UsualGovernor, score.Traits);
    }

    [Fact]
    public void A_combined_cycle_has_the_droop_of_the_Protocols_whatever_it_declares() => Assert.All(new decimal?[] { 3, null }, droop =>
    {
        var score = Plant().With(new Characteristics(At(Noon), PlantType.CombinedCycle) { DroopPercent = droop, DeadbandHz = 0, HslMw = 346.8m })
            .Score(One(50, 60) with { Frequencies = [new(59.9m, 75)] }).Single();

        Assert.Equal((10, false), (score.FrequencyResponseMw, score.Traits.Contains(Trait.UsualGovernor)));
    });

    [Fact]
    public void The_response_is_the_mean_of_each_samples_and_not_that_of_the_mean_frequency() => Assert.Equal(
        0.2782m,
        Math.Round(Plant().Score(One(50, 50) with { HslMw = 100, Frequencies = [new(59.9m, 1), new(60, 9)] })[0].FrequencyResponseMw!.Value, 4));

    [Theory]
    [InlineData(59.983, "passed")]
    [InlineData(59.982, "no-limit")]
    public void Beyond_the_deadband_an_interval_without_limits_is_not_assessed(decimal hz, string mark) =>
        Assert.Equal(mark, Plant().MarkOf(One(50, 50) with { Frequencies = [new(hz, 1)] }).Name());

    [Fact]
    public void A_load_that_sheds_in_low_frequency_is_on_its_set_point_whichever_sign_it_telemeters() => Assert.All(
        Plant(ResourceKind.ControllableLoad).With(new Characteristics(At(Noon), PlantType.Standard) { DeadbandHz = 0, HslMw = 300 })
            .Score(new[] { One(50, 40), One(-50, -40) }.Select(interval => interval with { Frequencies = [new(59.9m, 1)] })),
        score => Assert.Equal(0, score.Error?.Mw));

    [Theory]
    [InlineData("ONTEST", "testing")]
    [InlineData("STARTUP", "startup")]
    [InlineData("OFFQS", "offline")]
    [InlineData("OUT", "offline")]
    [InlineData("ONHOLD", "not-released")]
    [InlineData("ONSC", "not-released")]
    [InlineData("SHUTDOWN", "failed")]
    [InlineData("ONRUC", "failed")]
    public void One_sample_with_an_excluded_status_takes_the_interval_out(string status, string mark) =>
        Assert.Equal(mark, Plant().MarkOf(One(50, 0) with { Statuses = ["ON", status] }).Name());

    [Fact]
    public void A_set_point_under_LSL_excuses_only_a_generator()
    {
        Assert.Equal(Mark.UnderLsl, Plant().MarkOf(One(49.999m, 0) with { LslMw = 50 }));
        Assert.Equal(Mark.Failed, Plant().MarkOf(One(50, 0) with { LslMw = 50 }));
        Assert.Equal(Mark.Failed, Plant(ResourceKind.Storage).MarkOf(One(49, 0) with { LslMw = 50 }));
    }

    [Fact]
    public void A_Base_Point_at_the_snapshot_excuses_only_a_controllable_load()
    {
        Assert.Equal(Mark.AtSnapshot, Plant(ResourceKind.ControllableLoad).MarkOf(One(50, 0) with { BasePointAtSnapshot = true }));
        Assert.Equal(Mark.Failed, Plant().MarkOf(One(50, 0) with { BasePointAtSnapshot = true }));
    }

    [Theory]
    [InlineData("2026-03-10 12:05", 59.949, "s----ss")]
    [InlineData("2026-03-10 12:06", 60.051, "s-----s")]
    [InlineData("2026-03-10 12:05", 59.95, "sssssss")]
    public void Twenty_minutes_are_left_out_after_a_Forced_Outage_that_moved_frequency_over_the_limit(string at, decimal hz, string scored) =>
        Assert.Equal(scored, Plant().With(new OperatingPeriod(At(at), PeriodKind.ForcedOutage, null) { FrequencyHz = hz }).Scored(7));

    [Theory]
    [InlineData("emergency-base-points", "s--s")]
    [InlineData("forced-derate", "s--s")]
    [InlineData("startup-loading-failure", "s--s")]
    [InlineData("links-down", "s--s")]
    [InlineData("abnormal-operations", "s--s")]
    [InlineData("eea", "ssss")]
    public void A_recorded_period_takes_out_each_interval_that_it_touches(string period, string scored) =>
        Assert.Equal(scored, Plant().During(Names.Find<PeriodKind>(period)!.Value, "2026-03-10 12:09", "2026-03-10 12:15").Scored(4));

    [Theory]
    [InlineData("controllable-load", "rrs", "s---ssssss---s")]
    [InlineData("controllable-load", "ecrs", "s---ssssss---s")]
    [InlineData("controllable-load", "nonspin", "s-------ss----")]
    [InlineData("generation", "rrs", "ssssssssssssss")]
    public void A_controllable_load_has_time_to_settle_after_a_deployment_and_its_recall(string kind, string service, string scored) => Assert.Equal(
        scored,
        Plant(Names.Find<ResourceKind>(kind)!.Value)
            .With(new Deployment(At("2026-03-10 12:05"), Names.Find<Service>(service)!.Value) { RecalledAt = At("2026-03-10 12:50") }).Scored(14));

    [Fact]
    public void A_deviation_is_a_run_of_readings_beyond_the_limit()
    {
        decimal[] hz = [59.95m, 59.94m, 59.91m, 59.93m, 60, 60.051m];
        var found = FrequencyDeviation.Find(
            hz.Select((value, i) => new FrequencyReading(At(Noon) + Duration.FromMinutes(i), value)), History.InForce);

        Assert.Equal([59.91m, 60.051m], found.Select(deviation => deviation.FrequencyHz));
        Assert.Equal(new(At("2026-03-10 12:01"), At("2026-03-10 12:03"), At("2026-03-10 12:02"), 59.91m, At("2026-03-10 12:21")), found[0]);
    }

    [Theory]
    [InlineData("controllable-load", "s---s")]
    [InlineData("generation", "sssss")]
    public void A_recall_recorded_apart_gives_the_same_time(string kind, string scored) =>
        Assert.Equal(scored, Plant(Names.Find<ResourceKind>(kind)!.Value).With(new Recall(At("2026-03-10 12:05"), Service.Rrs)).Scored(5));

    [Fact]
    public void Storage_responds_over_the_span_of_its_latest_declared_limits() => Assert.Equal(
        0,
        Plant(ResourceKind.Storage).Is(PlantType.Standard)
            .With(new Characteristics(At(Noon), PlantType.Standard) { DeadbandHz = 0, HslMw = 150, LslMw = -150 })
            .Score(One(0, 15) with { LslMw = -1, Frequencies = [new(59.8m, 1), new(59.9m, 1)] })[0].Error?.Mw);

    [Fact]
    public void A_load_that_consumes_over_its_set_point_in_high_frequency_is_on_it() => Assert.All(
        Plant(ResourceKind.ControllableLoad).With(new Characteristics(At(Noon), PlantType.Standard) { DeadbandHz = 0, HslMw = 300 })
            .Score(new[] { One(50, 60), One(-50, -60) }.Select(interval => interval with { Frequencies = [new(60.1m, 1)] })),
        score => Assert.Equal(0, score.Error?.Mw));

    [Fact]
    public void Wind_curtailed_to_zero_passes_with_no_output() =>
        Assert.Equal(Mark.Passed, Plant().Is(PlantType.Wind).MarkOf(One(0, 0) with { HslMw = 50 }));

    [Theory]
    [InlineData(299, 1)]
    [InlineData(300, 2)]
    public void Readings_an_interval_apart_are_two_deviations(int seconds, int deviations)
    {
        var found = FrequencyDeviation.Find([new(At(Noon), 59.9m), new(At(Noon) + Duration.FromSeconds(seconds), 59.9m)], History.InForce);

        Assert.Equal((deviations, At(Noon)), (found.Count, found[0].ExtremeAt));
    }
}
