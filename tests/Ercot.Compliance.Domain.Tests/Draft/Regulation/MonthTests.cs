using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Domain.Tests.Draft.Regulation;

public sealed class MonthTests
{
    private const string Failed = "incident/regulation-month";
    private const string Disqualified = "disqualified/regulation-months";

    private static History Unit => History.Qualified(Service.Regulation);

    [Theory]
    [InlineData(4999, false)]
    [InlineData(5000, false)]
    [InlineData(5001, true)]
    [InlineData(-5000, false)]
    [InlineData(-5001, true)]
    public void An_hour_is_acceptable_up_to_5_MW_either_way(int differenceKw, bool fails) =>
        Assert.Equal(fails, Unit.With([new HourScore(OperatingHour.Containing(At("2024-05-06")), differenceKw, 0)]).Has(Failed));

    [Theory]
    [InlineData(48, 49, true)]
    [InlineData(49, 50, false)]
    [InlineData(50, 51, false)]
    [InlineData(729, 744, true)]
    [InlineData(730, 744, false)]
    public void A_month_needs_98_percent_unrounded(int acceptable, int of, bool fails) =>
        Assert.Equal(fails ? ["2024-06-01"] : [], Unit.Scores("2024-05-01", acceptable, of).TimesOf(Failed));

    [Theory]
    [InlineData("2024-05-31 23:00", "2024-06-01")]
    [InlineData("2024-06-01 00:00", "2024-07-01")]
    public void Hour_ending_24_belongs_to_its_own_month(string hour, string closes) =>
        Assert.Equal([closes], Unit.Scores(hour, 0, of: 1).TimesOf(Failed));

    [Fact]
    public void Both_hours_ending_2_count_on_the_long_day() =>
        Assert.Equal(new HourTally(25, 24), Unit.Scores("2024-11-03", 24, of: 25).Resource.Hours.Tally(Day("2024-11-03").Span()));

    [Theory]
    [InlineData("FF", null)]
    [InlineData("FFF", "2024-04-01")]
    [InlineData("FFFF", "2024-04-01")]
    [InlineData("FPFPF", "2024-06-01")]
    [InlineData("F-F--F", "2024-07-01")]
    [InlineData("FPFPPPF", null)]
    [InlineData("FPFPPPFF", "2024-09-01")]
    public void The_third_failed_month_in_six_disqualifies_at_its_close(string months, string? at) =>
        Assert.Equal(at, Unit.ScoresMonths("2024-01", months).TimesOf(Disqualified).SingleOrDefault());

    [Fact]
    public void The_month_has_not_closed_as_of_its_last_day()
    {
        var history = Unit.ScoresMonths("2024-01", "FFF");

        Assert.Equal((State.Qualified, State.Disqualified), (history.StateOn("2024-03-31"), history.StateOn("2024-04-01")));
    }

    [Fact]
    public void A_Resource_that_is_not_active_has_the_incidents_but_is_not_disqualified()
    {
        var history = new History(Service.Regulation).ScoresMonths("2024-01", "FFF");

        Assert.Equal((3, false), (history.TimesOf(Failed).Length, history.Has(Disqualified)));
    }

    [Fact]
    public void Failures_while_not_active_count_and_an_ordinary_test_does_not_clear_them() =>
        Assert.Equal(["2024-04-01"], new History(Service.Regulation).ScoresMonths("2024-01", "FFF").Passes("2024-03-01").TimesOf(Disqualified));

    [Theory]
    [InlineData("2024-04-14 23:59", "2024-07-01")]
    [InlineData("2024-04-15 00:00", "2024-07-01")]
    [InlineData("2024-04-15 00:01", "2024-08-01")]
    public void After_the_test_that_lifts_a_disqualification_a_month_counts_only_if_its_first_hour_does(string passed, string again) =>
        Assert.Equal(["2024-04-01", again], Unit.ScoresMonths("2024-01", "FFFFFFF").Passes(passed).TimesOf(Disqualified));

    [Theory]
    [InlineData("2024-05-06 10:00", "2024-05-06 12:00", 2)]
    [InlineData("2024-05-06 10:59", "2024-05-06 12:00", 2)]
    [InlineData("2024-05-06 09:59", "2024-05-06 12:01", 4)]
    [InlineData("2024-05-06 10:30", "2024-05-06 10:30", 0)]
    [InlineData("2024-05-06 10:30", "2024-05-06 08:00", 0)]
    public void An_hour_is_left_out_when_any_part_lies_in_an_instructed_deviation(string from, string until, int leftOut) => Assert.Equal(
        24 - leftOut, Unit.Scores("2024-05-06", 24, of: 24).IsInstructedToDeviate(from, until).Resource.Hours.Tally(Month("2024-05").Span()).Hours);

    [Fact]
    public void Hours_that_are_left_out_cause_nothing() =>
        Assert.Empty(new History(Service.Regulation).Scores("2024-05-06", 0, of: 24).IsInstructedToDeviate("2024-05-06", "2024-05-07").Entries());

    [Fact]
    public void A_corrected_score_replaces_the_hours_mark()
    {
        var (hour, nodal) = (OperatingHour.Containing(At("2024-05-06")), BuiltInRulebooks.Default);
        var corrected = HourMarks.None.With([new(hour, 9000, 0)], nodal).With([new(hour, 0, 0)], nodal);

        Assert.Equal(HourMarks.None.With([new(hour, 0, 0)], nodal), corrected);
    }

    [Fact]
    public void New_hours_change_Regulation_and_keep_the_other_services_entries_in_order()
    {
        var plant = History.Qualified(Service.Regulation).With(new ResourceEvent(At("2024-01-01"), EventName.TestFailed, Service.Rrs));
        var earlier = Evaluation.Entries(plant.Resource);

        Assert.Equal(
            ["qualified/test-passed", "incident/test-failed", "incident/regulation-month", "expired/term-ended"],
            Evaluation.AfterHours(plant.ScoresMonths("2024-03", "F").Resource, earlier).Select(EntryNames.Label));
    }
}
