using Ercot.Compliance.Domain.Draft.Regulation;

namespace Ercot.Compliance.Domain.Tests.Draft.Regulation;

public sealed class MonthOutlookTests
{
    [Theory]
    [InlineData(48, 48, true, 0, 13, 0)]
    [InlineData(49, 49, true, 1, 13, 0)]
    [InlineData(49, 50, true, 0, 12, 0)]
    [InlineData(48, 49, false, 0, 12, 1)]
    [InlineData(86, 100, false, 0, 0, 600)]
    [InlineData(85, 100, false, 0, 0, null)]
    public void It_says_how_many_hours_may_fail_or_would_recover_the_month(
        int acceptable, int of, bool passing, int mayFail, int mayFailAtBest, int? toRecover)
    {
        var outlook = MonthOutlook.Of(History.Qualified(Service.Regulation).Scores("2024-05-01", acceptable, of).Resource, Day("2024-05-05"))!;

        Assert.Equal((passing, mayFail, toRecover), (outlook.Passing, outlook.HoursMayFail, outlook.HoursToRecover));
        Assert.Equal(mayFailAtBest, outlook.HoursMayFailAtBest);
    }

    [Fact]
    public void It_counts_no_hour_after_the_day_and_is_absent_until_one_is_scored()
    {
        var resource = History.Qualified(Service.Regulation).Scores("2024-05-02", 24, of: 48).Resource;

        Assert.Null(MonthOutlook.Of(resource, Day("2024-05-01")));
        Assert.True(MonthOutlook.Of(resource, Day("2024-05-02")) is { Hours: 24, Percent: 100, Passing: true });
    }

    [Fact]
    public void At_98_percent_two_hours_in_100_may_fail() => Assert.Equal(
        2, History.Qualified(Service.Regulation).Scores("2024-05-01", 98, of: 98).StatusOn("2024-05-05").Month?.HoursMayFail);

    [Theory]
    [InlineData("2024-05-31 21:00", 2)]
    [InlineData("2024-05-31 22:00", null)]
    public void The_hours_left_are_those_after_the_last_one_scored(string last, int? toRecover) => Assert.Equal(
        toRecover,
        History.Qualified(Service.Regulation).Scores("2024-05-01", 46, of: 47).Scores(last, 1, of: 1).StatusOn("2024-05-31").Month!.HoursToRecover);
}
