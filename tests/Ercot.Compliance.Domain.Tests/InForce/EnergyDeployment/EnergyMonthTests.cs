using System.Text.Json;
using Ercot.Compliance.Domain.InForce.EnergyDeployment;
using Ercot.Compliance.Domain.Reporting;
using static Ercot.Compliance.Domain.Tests.InForce.EnergyDeployment.Intervals;

namespace Ercot.Compliance.Domain.Tests.InForce.EnergyDeployment;

public sealed class EnergyMonthTests
{
    [Theory]
    [InlineData(14, false)]
    [InlineData(15, false)]
    [InlineData(16, true)]
    public void A_month_needs_85_percent_of_its_scored_intervals(int failing, bool fails) =>
        Assert.Equal(fails ? ["incident/energy-month"] : [], Plant().With(Run(failing, 100)).EntriesAt("2026-04-01"));

    [Theory]
    [InlineData(5, "pass")]
    [InlineData(6, "fail")]
    public void Wind_needs_95_percent_of_its_curtailed_intervals(int failing, string result) => Assert.Equal(
        result, Plant().Is(PlantType.Wind).With(Run(failing, 150).Select((interval, i) => interval with { HslMw = i < 100 ? 200 : 100 }))
            .March().Result.Name());

    [Fact]
    public void Failed_months_never_disqualify()
    {
        var plant = Enumerable.Range(1, 6).Aggregate(Plant(), (so, month) => so.With(Run(1, 1, $"2026-0{month}-15")));

        Assert.Equal((6, State.Qualified), (plant.TimesOf("incident/energy-month").Length, plant.StateOn("2040-01-01")));
    }

    [Theory]
    [InlineData(0, 15, "pass", null)]
    [InlineData(0, 16, "not-assessed", "warning/energy-month")]
    [InlineData(15, 1, "not-assessed", "warning/energy-month")]
    [InlineData(16, 50, "fail", "incident/energy-month")]
    public void Unassessed_intervals_leave_a_month_undecided_when_they_could_tip_it(int failing, int unassessed, string result, string? entry)
    {
        var plant = Plant().With(Run(failing, 100)
            .Select((interval, i) => i < 100 - unassessed ? interval : interval with { Frequencies = [new(59.9m, 1)] }));

        Assert.Equal((result, entry), (plant.March().Result.Name(), plant.EntriesAt("2026-04-01").SingleOrDefault()));
        Assert.Contains("could not be assessed without hsl_mw", plant.March().Explanation);
    }

    [Fact]
    public void A_month_without_telemetry_is_reported_as_not_assessed()
    {
        var row = Assert.Single(MonthlyReports.Build([Plant().Resource], History.InForce, Month("2026-03"), Day("2026-04-01")).EnergyDeployment!);

        Assert.Equal((Result.NotAssessed, "Not assessed: GREDP needs telemetry, and March 2026 has none."), (row.Result, row.Explanation));
    }

    [Fact]
    public void Intervals_with_a_Regulation_award_have_bands_of_their_own()
    {
        var month = Plant().With([One(100, 100), One(200, 206) with { RegulationAwarded = true }]).March();

        Assert.Equal(
            (new ErrorBands(2.5m, 5, 1, 0, 100, 0), new ErrorBands(2.5m, 5, 1, 0, 0, 100), 2),
            (month.RegulationPercentBands, month.RegulationMwBands, month.MwBands.Intervals));
    }

    [Fact]
    public void The_edges_belong_to_the_middle_band_and_a_set_point_of_zero_has_no_percentage()
    {
        var month = Plant().With([One(100, 102.499m), One(100, 102.5m), One(100, 105), One(100, 105.001m), One(0, 1)]).March();

        Assert.Equal((new ErrorBands(2.5m, 5, 4, 25, 50, 25), new ErrorBands(2.5m, 5, 5, 40, 40, 20)), (month.PercentBands, month.MwBands));
        Assert.Equal((3.2m, 5.001m), (month.MeanErrorMw, month.LargestErrorMw));
    }

    [Theory]
    [InlineData("provisional-days: { value: 90, unit: days }", "gredp-percent gredp-mw")]
    [InlineData("gredp-mw: { value: 8, unit: MW }", "gredp-percent")]
    [InlineData("gredp-mw: { unit: MW, changes: [{ from: 2026-03-01, value: 9 }] }", "gredp-percent")]
    [InlineData("gredp-mw: { unit: MW, changes: [{ from: 2026-03-02, value: 9 }] }", "gredp-percent gredp-mw")]
    public void A_threshold_is_flagged_until_a_users_rulebook_sets_it(string parameter, string unconfirmed)
    {
        var plant = Plant().Under(parameter).With(Run(1, 1));

        Assert.Equal(unconfirmed.Split(' '), plant.March().Unconfirmed.Select(Names.Name));
        Assert.Contains("Unconfirmed: gredp-percent = 8", plant.Only("incident/energy-month").Explanation);
    }

    [Theory]
    [InlineData("2025-12-04 23:55", false)]
    [InlineData("2025-12-05 00:00", true)]
    public void Nothing_is_scored_before_the_rules_came_into_force(string at, bool fails) =>
        Assert.Equal(fails, Plant().With(Run(1, 1, at)).Has("incident/energy-month"));

    [Theory]
    [InlineData(3, 12, null)]
    [InlineData(4, 12, "incident/emergency-alert")]
    [InlineData(2, 11, null)]
    [InlineData(2, 10, "warning/not-assessed")]
    [InlineData(0, 0, "warning/not-assessed")]
    public void At_most_three_intervals_of_an_alert_may_fail(int failing, int measured, string? entry) => Assert.Equal(
        entry,
        Plant().During(PeriodKind.Eea, "2026-03-10 23:50", "2026-03-11 00:50").With(Run(failing, measured, "2026-03-10 23:50"))
            .EntriesAt("2026-03-11 00:50").SingleOrDefault());

    [Fact]
    public void Each_alert_is_counted_apart() => Assert.False(
        Plant().During(PeriodKind.Eea, Noon, "2026-03-10 12:15").During(PeriodKind.Eea, "2026-03-10 12:15", "2026-03-10 12:30").With(Run(6, 6))
            .Has("incident/emergency-alert"));

    [Fact]
    public void The_status_gives_the_month_so_far()
    {
        var plant = Plant().With(Run(0, 4)).With(Run(4, 4, "2026-03-11"));

        Assert.Equal((100, 50), (plant.StatusOn("2026-03-10").EnergyDeployment?.Percent, plant.StatusOn("2026-03-11").EnergyDeployment?.Percent));
    }

    [Fact]
    public void A_tally_is_stored_in_a_few_bytes_and_comes_back_whole()
    {
        var stored = JsonSerializer.Serialize(IntervalTally.Of(Plant().Score(Run(1, 3))));

        Assert.Equal("\"2 1|2 0 1 2 0 1 3|50|50\"", stored);
        Assert.Equal(stored, JsonSerializer.Serialize(JsonSerializer.Deserialize<IntervalTally>(stored)));
    }
}
