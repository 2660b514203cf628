namespace Ercot.Compliance.Domain.Tests.Qualification;

public sealed class ServiceStatusTests
{
    [Fact]
    public void With_no_test_it_says_so()
    {
        var status = new History(Service.Rrs).StatusOn("2024-05-06");

        Assert.Equal((State.Unqualified, "no qualification on record"), (status.State, status.Explanation));
        Assert.True(status is { ValidThrough: null, Since: null, DaysLeft: null, Month: null });
    }

    [Theory]
    [InlineData("2028-01-08", 1)]
    [InlineData("2028-01-09", 0)]
    [InlineData("2028-01-10", null)]
    public void Days_left_are_those_after_today(string day, int? left)
    {
        var status = History.Qualified(Service.Nonspin).StatusOn(day);

        Assert.Equal((left, left is null), (status.DaysLeft, status.ValidThrough is null));
    }

    [Theory]
    [InlineData("2024-01-31", 0)]
    [InlineData("2024-02-01", 1)]
    [InlineData("2024-06-30", 1)]
    [InlineData("2024-07-01", 0)]
    public void A_failed_month_is_a_strike_from_its_close_for_as_long_as_it_could_join_the_month_under_way(string day, int strikes) => Assert.Equal(
        new(Reason.RegulationMonths, strikes, 3), History.Qualified(Service.Regulation).ScoresMonths("2024-01", "F").StatusOn(day).Strikes[0]);

    [Theory]
    [InlineData("2024-05-19", 1)]
    [InlineData("2024-05-20", 2)]
    [InlineData("2024-05-27", 0)]
    public void Low_weeks_are_strikes_while_the_run_lasts(string day, int strikes) => Assert.Equal(
        new(Reason.RegulationWeeks, strikes, 3), History.Qualified(Service.Regulation).ScoresWeeks("2024-05-06", 4, 4).StatusOn(day).Strikes[1]);

    [Theory]
    [InlineData("2025-05-05", 1)]
    [InlineData("2025-05-06", 0)]
    public void RRS_strikes_last_twelve_months(string day, int strikes) => Assert.Equal(
        [new(Reason.RrsDeployment, strikes, 2), new(Reason.GovernorResponse, strikes, 3)],
        History.Qualified(Service.Rrs).Under(BuiltInRulebooks.Find("nodal-two-strike")!)
            .FailsDeployments("2024-05-06").GovernorFails("2024-05-06").StatusOn(day).Strikes);

    [Fact]
    public void It_gives_the_explanation_of_the_entry_that_set_the_state() =>
        Assert.Contains("through 2028-01-09", History.Qualified(Service.Rrs).StatusOn("2024-05-06").Explanation);

    [Fact]
    public void Only_Regulation_has_a_month_under_way_and_only_once_it_is_measured()
    {
        var intervals = InForce.EnergyDeployment.Intervals.Run(0, 1).ToList();

        Assert.Null(History.Qualified(Service.Rrs).Scores("2024-05-01", 1, of: 1).StatusOn("2024-05-06").Month);
        Assert.Null(History.Current(Service.Rrs).With(intervals).StatusOn("2026-03-10").EnergyDeployment);
        Assert.Null(History.Current(Service.Regulation).With(intervals).StatusOn("2026-04-10").EnergyDeployment);
        Assert.Null(History.Current(Service.Regulation).Scores("2026-05-01", 1, of: 1).StatusOn("2026-05-06").Month);
        Assert.StartsWith(
            "GREDP so far: uncertain pass.",
            Assert.Single(Prospects.Of(History.Current(Service.Regulation).With(intervals).StatusOn("2026-03-10"))));
    }

    [Theory]
    [InlineData(49, 49, "49 of 49 hours (100%); 1 more may fail (13 if every hour left is scored).")]
    [InlineData(48, 49, "48 of 49 hours (97.96%); failing, it needs 1 more acceptable hour to reach 98%.")]
    [InlineData(85, 100, "85 of 100 hours (85%); it can no longer reach 98%.")]
    public void The_prospects_give_the_months_margin(int acceptable, int of, string margin) => Assert.Equal(
        [$"May 2024 so far: {margin}"],
        Prospects.Of(History.Qualified(Service.Regulation).Scores("2024-05-01", acceptable, of).StatusOn("2024-05-05")));

    [Fact]
    public void The_prospects_give_the_strikes_until_a_disqualification()
    {
        var plant = History.Qualified(Service.Rrs).GovernorFails("2024-05-01").IsDisqualified("2024-05-07");

        Assert.Equal(["Strikes: 1 of 3 governor failures."], Prospects.Of(plant.StatusOn("2024-05-06")));
        Assert.Empty(Prospects.Of(plant.StatusOn("2024-05-07")));
    }

    [Theory]
    [InlineData("2024-01-31", "QALPHA")]
    [InlineData("2024-02-01", "QBRAVO")]
    [InlineData("2024-03-01", "QCHARLIE")]
    public void The_QSE_is_that_of_the_latest_change(string day, string qse) => Assert.Equal(
        qse,
        History.Qualified(Service.Rrs).With(new ResourceEvent(At("2024-03-01"), EventName.QseChanged, null) { Qse = "QCHARLIE" }).Moves("2024-02-01")
            .StatusOn(day).Qse);
}
