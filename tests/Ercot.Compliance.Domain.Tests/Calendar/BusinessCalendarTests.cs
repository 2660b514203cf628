namespace Ercot.Compliance.Domain.Tests.Calendar;

public sealed class BusinessCalendarTests
{
    [Theory]
    [InlineData("2023-11-30", "Fall 2023", "2023-09-01", "2023-11-30")]
    [InlineData("2023-12-01", "Winter 2023-24", "2023-12-01", "2024-02-29")]
    [InlineData("2024-02-29", "Winter 2023-24", "2023-12-01", "2024-02-29")]
    [InlineData("2024-03-01", "Spring 2024", "2024-03-01", "2024-05-31")]
    [InlineData("2024-06-01", "Summer 2024", "2024-06-01", "2024-08-31")]
    public void A_Season_is_three_months_and_Winter_spans_the_new_year(string day, string name, string first, string last)
    {
        var season = Season.Containing(Day(day));

        Assert.Equal((name, Day(first), Day(last)), (season.ToString(), season.FirstDay, season.LastDay));
    }

    [Fact]
    public void The_weekdays_that_are_no_Business_Days_are_the_nine_holidays() => Assert.Equal(
        "01-01 01-15 05-27 07-04 09-02 11-28 11-29 12-24 12-25",
        string.Join(' ', new DateInterval(Day("2024-01-01"), Day("2024-12-31"))
            .Where(day => day.DayOfWeek < IsoDayOfWeek.Saturday && !new BusinessDays([]).Includes(day)).Select(day => day.Iso()[5..])));

    [Theory]
    [InlineData("2024-07-16", "2024-07-18")]
    [InlineData("2024-07-18", "2024-07-22")]
    [InlineData("2024-07-20", "2024-07-23")]
    [InlineData("2024-11-27", "2024-12-03")]
    public void Two_Business_Days_pass_over_weekends_and_holidays(string day, string due) =>
        Assert.Equal(Day(due), new BusinessDays([]).After(Day(day), 2));

    [Fact]
    public void The_Christmas_days_that_a_rulebook_names_replace_those_of_that_year_alone()
    {
        var rulebook = RulebookYaml.Parse(
            "name: mine\nextends: nodal\nholidays: [{ on: 2025-12-25 }, { on: 2025-12-26, name: Christmas }]", "a.yaml");
        var days = new BusinessDays(rulebook.Holidays);

        Assert.Equal((true, false, false), (days.Includes(Day("2025-12-24")), days.Includes(Day("2025-12-26")), days.Includes(Day("2024-12-24"))));
    }
}
