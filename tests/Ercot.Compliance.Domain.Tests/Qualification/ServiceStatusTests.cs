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
}
