namespace Ercot.Compliance.Domain.Tests.Draft.Regulation;

public sealed class WeekTests
{
    private const string Low = "warning/regulation-week";
    private const string Disqualified = "disqualified/regulation-weeks";

    private static History Unit => History.Qualified(Service.Regulation);

    [Theory]
    [InlineData(49, true)]
    [InlineData(50, false)]
    [InlineData(51, false)]
    public void A_week_under_50_percent_is_a_warning_on_the_next_Monday(int acceptable, bool low) =>
        Assert.Equal(low ? ["2024-05-13"] : [], Unit.Scores("2024-05-06", acceptable, of: 100).TimesOf(Low));

    [Theory]
    [InlineData("2024-03-10 23:00", "2024-03-11")]
    [InlineData("2024-03-11 00:00", "2024-03-18")]
    [InlineData("2024-11-03 23:00", "2024-11-04")]
    [InlineData("2024-11-04 00:00", "2024-11-11")]
    public void A_week_ends_with_Sunday_even_when_the_clocks_change(string hour, string closes) =>
        Assert.Equal([closes], Unit.Scores(hour, 0, of: 1).TimesOf(Low));

    [Fact]
    public void The_third_low_week_in_a_row_disqualifies()
    {
        Assert.False(Unit.ScoresWeeks("2024-12-16", 4, 4).Has(Disqualified));
        Assert.Equal(["2025-01-06"], Unit.ScoresWeeks("2024-12-16", 4, 4, 4, 4).TimesOf(Disqualified));
    }

    [Theory]
    [InlineData(5)]
    [InlineData(null)]
    public void A_week_at_50_percent_or_with_no_scored_hour_ends_the_run(int? acceptable) =>
        Assert.False(Unit.ScoresWeeks("2024-05-06", 4, 4, acceptable, 4, 4).Has(Disqualified));

    [Fact]
    public void A_run_that_began_before_the_Resource_was_active_disqualifies_once_it_is() =>
        Assert.Equal(
            ["2024-06-03"], new History(Service.Regulation).ScoresWeeks("2024-05-06", 4, 4, 4, 4).Passes("2024-05-27").TimesOf(Disqualified));

    [Theory]
    [InlineData("2024-05-29 00:00", "2024-06-17")]
    [InlineData("2024-05-29 00:01", "2024-06-24")]
    public void After_the_test_that_lifts_a_disqualification_a_week_counts_only_if_its_first_hour_does(string passed, string again) =>
        Assert.Equal(["2024-05-27", again], Unit.ScoresWeeks("2024-05-06", 4, 4, 4, 4, 4, 4, 4).Passes(passed).TimesOf(Disqualified));
}
