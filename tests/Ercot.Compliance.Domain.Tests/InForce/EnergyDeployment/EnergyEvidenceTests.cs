using static Ercot.Compliance.Domain.Tests.InForce.EnergyDeployment.Intervals;

namespace Ercot.Compliance.Domain.Tests.InForce.EnergyDeployment;

/// <summary>What a month or an alert says, and what it rests on.</summary>
public sealed class EnergyEvidenceTests
{
    private const string Failed = "incident/energy-month";

    [Theory]
    [InlineData("generation", "standard", "8.1.1.4.1(6)", "scored interval (0%) had GREDP under the greater of 8% and 8 MW; 85%")]
    [InlineData("generation", "wind", "8.1.1.4.1(7)", "curtailed interval (0%) had GREDP under 8% or output under expected; 95%")]
    [InlineData("controllable-load", "standard", "8.1.1.4.1(8)", "scored interval (0%) had CLREDP under the greater of 8% and 8 MW; 85%")]
    [InlineData("storage", "standard", "8.1.1.4.1(9)", "scored interval (0%) had ESREDP under the greater of 3% and 3 MW; 85%")]
    public void Each_kind_cites_its_own_criterion(string kind, string plant, string rule, string criterion)
    {
        var entry = Plant(Names.Find<ResourceKind>(kind)!.Value).Is(Names.Find<PlantType>(plant)!.Value).With([One(100, 150) with { HslMw = 200 }])
            .Only(Failed);

        Assert.Equal(rule, entry.Rule);
        Assert.Contains($"could overturn it. In March 2026, 0 of 1 {criterion} is required.", entry.Explanation);
    }

    [Fact]
    public void The_first_month_is_counted_from_the_day_that_the_rules_came_into_force() => Assert.Matches(
        " In December 2025 from 2025-12-05, .* covers 1 of 7,776 intervals", Plant().With(Run(1, 1, "2025-12-10")).Only(Failed).Explanation);

    [Fact]
    public void A_month_with_every_interval_left_out_has_no_figures_and_no_entry()
    {
        var plant = Plant().With([One(100, 150) with { Statuses = ["STARTUP"] }]);
        var month = plant.March();

        Assert.True(month is { Result: Result.NotAssessed, LargestErrorMw: null, Unconfirmed: [], LeftOut: [{ Why: Mark.Startup, Intervals: 1 }] });
        Assert.Equal(
            "In March 2026, no interval was scored. Telemetry covers 1 of 8,916 intervals. Left out: 1 in STARTUP.", month.Explanation);
        Assert.Empty(plant.EntriesAt("2026-04-01"));
    }

    [Fact]
    public void An_interval_that_is_not_assessed_is_not_left_out() =>
        Assert.True(Plant().Is(PlantType.Wind).With([One(50, 50)]).March() is { UnassessedIntervals: 1, LeftOut: [] });

    [Theory]
    [InlineData("2026-03-31 23:59", 95)]
    [InlineData("2026-04-01 00:00", 85)]
    public void A_month_has_the_plant_type_of_its_last_day(string wind, int required) =>
        Assert.Equal(required, Plant().Is(PlantType.Standard).With(new Characteristics(At(wind), PlantType.Wind)).March().RequiredPercent);

    [Fact]
    public void A_month_cites_the_declarations_that_held_the_periods_that_touch_it_and_its_telemetry()
    {
        string[] declared = ["2026-02-01", "2026-03-01", "2026-03-20", "2026-04-01"];
        var plant = declared.Aggregate(Plant(), (so, day) => so.With(new Characteristics(At(day), PlantType.Standard)))
            .During(PeriodKind.LinksDown, "2026-02-27", "2026-03-01").During(PeriodKind.LinksDown, "2026-03-31", "2026-04-02")
            .During(PeriodKind.LinksDown, "2026-04-01", "2026-04-02").With(Run(1, 1));

        Assert.Equal(
            ["characteristics/2026-03-01", "characteristics/2026-03-20", "period/links-down/2026-03-31", "telemetry/2026-03-10"],
            plant.Only(Failed).Grounds.Facts.Select(key => key.Split('T')[0]));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_usual_droop_is_cited_only_if_it_was_used(bool frequency) => Assert.Equal(
        frequency,
        Plant().With([One(100, 150) with { Frequencies = frequency ? [new(60, 1)] : [] }]).Only(Failed).Grounds.Parameters
            .Contains(new(Setting.DroopPercent, 5)));

    [Fact]
    public void An_alert_is_undecided_when_unassessed_and_missing_intervals_could_tip_it()
    {
        var plant = Plant().During(PeriodKind.Eea, Noon, "2026-03-10 12:20")
            .With(Run(0, 3).Select(interval => interval with { Frequencies = [new(59.9m, 1)] }));

        Assert.Matches(@"^Not assessed\. .* 1 interval had no telemetry\.", plant.Only("warning/not-assessed").Explanation);
    }

    [Fact]
    public void A_failed_alert_gives_its_figures() => Assert.Matches(
        @"^In the Energy Emergency Alert .* 4 of 4 scored intervals .* at most 3 may fail\. 4 intervals had no frequency_hz",
        Plant().During(PeriodKind.Eea, Noon, "2026-03-10 12:20").With(Run(4, 4)).Only("incident/emergency-alert").Explanation);
}
