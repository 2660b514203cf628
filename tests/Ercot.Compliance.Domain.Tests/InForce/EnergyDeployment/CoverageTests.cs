using Ercot.Compliance.Domain.InForce.EnergyDeployment;
using static Ercot.Compliance.Domain.Tests.InForce.EnergyDeployment.Intervals;

namespace Ercot.Compliance.Domain.Tests.InForce.EnergyDeployment;

/// <summary>March 2026 has 8,916 intervals, of which 1,337 may fail.</summary>
public sealed class CoverageTests
{
    [Theory]
    [InlineData(36, 36, "uncertain fail", 0.4, 1301)]
    [InlineData(0, 624, "uncertain pass", 6.99, 1337)]
    [InlineData(0, 7578, "uncertain pass", 84.99, 1337)]
    [InlineData(0, 7579, "pass", 85, 1337)]
    [InlineData(1337, 1337, "uncertain fail", 14.99, 0)]
    [InlineData(1338, 1338, "fail", 15.01, 0)]
    [InlineData(1000, 8916, "pass", 100, 337)]
    public void A_result_is_certain_only_if_the_rest_cannot_overturn_it(int failing, int of, string verdict, decimal coverage, int toSpare)
    {
        var month = Plant().With(Run(failing, of, "2026-03-01")).March();

        Assert.Equal((verdict, coverage, toSpare), (month.Verdict(), month.CoveragePercent, month.IntervalsToSpare));
        Assert.Equal(month.Certain, !month.Explanation.StartsWith("Uncertain", StringComparison.Ordinal));
    }

    [Fact]
    public void The_incident_says_so() => Assert.StartsWith(
        "Uncertain: this failure rests on 0.4% of the month,", Plant().With(Run(36, 36)).Only("incident/energy-month").Explanation);

    [Fact]
    public void Periods_account_for_missing_intervals_each_once()
    {
        // Telemetry is from 12:00 to 15:00, and a period takes the last hour of it.
        var plant = Plant().With(Run(0, 36)).During(PeriodKind.OffLine, "2026-02-01", "2026-03-10 11:56")
            .During(PeriodKind.ForcedDerate, "2026-03-10 14:00", "2026-03-12");
        Assert.Equal(("uncertain pass", 35.39m), (plant.March().Verdict(), plant.March().CoveragePercent));

        var month = plant.During(PeriodKind.OffLine, "2026-03-11", "2026-05-01").March();
        Assert.Equal(("pass", 100, 24, 3), (month.Verdict(), month.CoveragePercent, month.ScoredIntervals, month.IntervalsToSpare));
    }

    [Fact]
    public void An_open_month_is_covered_through_the_day_asked_and_spares_by_its_whole_length()
    {
        var month = EnergyMonths.Of(Plant().With(Run(10, 288, "2026-03-01")).Resource, Month("2026-03"), Day("2026-03-01"))!;

        Assert.Equal((true, 100, 1327), (month.Certain, month.CoveragePercent, month.IntervalsToSpare));
    }

    [Fact]
    public void A_month_with_no_telemetry_is_certain_only_when_all_of_it_is_accounted_for() => Assert.Equal(
        (false, true), (Plant().March().Certain, Plant().During(PeriodKind.OffLine, "2026-03-01", "2026-04-01").March().Certain));

    [Fact]
    public void An_alert_does_not_miss_the_intervals_of_a_plant_that_was_off_line()
    {
        var plant = Plant().During(PeriodKind.Eea, Noon, "2026-03-10 13:00");

        Assert.True(plant.Has("warning/not-assessed"));
        Assert.False(plant.During(PeriodKind.OffLine, "2026-03-10", "2026-03-11").Has("warning/not-assessed"));
    }

    [Theory]
    [InlineData("gredp-mw: { value: 20, unit: MW }", Mark.Passed, Mark.Passed)]
    [InlineData("clredp-mw: { value: 20, unit: MW }", Mark.Passed, Mark.Failed)]
    [InlineData("gredp-percent: { value: 20, unit: percent }\n  clredp-percent: { value: 9, unit: percent }", Mark.Failed, Mark.Passed)]
    [InlineData("gredp-mw: { value: 20, unit: MW }\n  clredp-mw: { unit: MW, changes: [{ from: 2026-04-01, value: 1 }] }", Mark.Passed, Mark.Passed)]
    [InlineData("gredp-mw: { value: 20, unit: MW }\n  clredp-mw: { unit: MW, changes: [{ from: 2026-03-01, value: 1 }] }", Mark.Failed, Mark.Passed)]
    public void A_controllable_loads_limits_follow_generations_until_they_are_set(string parameters, object load, object generator) => Assert.Equal(
        (load, generator),
        (Plant(ResourceKind.ControllableLoad).Under(parameters).MarkOf(One(100, 115)), Plant().Under(parameters).MarkOf(One(100, 115))));
}
