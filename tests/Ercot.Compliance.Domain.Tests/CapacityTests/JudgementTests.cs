using Ercot.Compliance.Domain.CapacityTests;
using Ercot.Compliance.Domain.Telemetry;
using static Ercot.Compliance.Domain.Tests.CapacityTests.Units;

namespace Ercot.Compliance.Domain.Tests.CapacityTests;

public sealed class JudgementTests
{
    [Fact]
    public void From_160_MW_the_ramp_takes_60_minutes_75_are_allowed_and_RSTD_is_250_MW()
    {
        var test = Unit().Takes(Jump(60)).Judged();

        Assert.Equal((60, 75, 125, 250), (test.RampMinutes, test.AllowedMinutes, test.AllowedPercent, test.Rstd?.ExpectedMw));
        Assert.Contains("125% of the ramp time", test.Explanation);
    }

    [Theory]
    [InlineData(74, "pass")]
    [InlineData(75, "pass")]
    [InlineData(76, "fail")]
    public void It_must_reach_HSL_within_the_time_allowed(int minute, string result) =>
        Assert.Equal(result, Unit().Takes(Jump(minute)).Judged().Result.Name());

    [Fact]
    public void The_share_of_the_ramp_time_is_the_rulebooks() =>
        Assert.Equal(Result.Pass, Unit().Under("capacity-time-percent: { value: 150, unit: percent }").Takes(Jump(90)).Judged().Result);

    [Theory]
    [InlineData(399.9, "fail", 399.996)]
    [InlineData(400, "pass", 400)]
    [InlineData(430, "pass", 401)]
    public void The_mean_of_the_30_minute_hold_is_the_tested_HSL(decimal lastMinuteMw, string result, decimal tested)
    {
        var test = Unit().Takes(minute => minute switch { < 60 => 160, < 89 => 400, 89 => lastMinuteMw, _ => 0 }).Judged();

        Assert.Equal((result, tested), (test.Result.Name(), test.TestedHslMw));
    }

    [Fact]
    public void On_a_failure_the_mean_of_the_30_minutes_after_the_time_allowed_is_the_new_HSL()
    {
        var test = Unit().Takes(minute => minute switch { < 75 => 160, < 90 => 370, < 105 => 380, _ => 400 }).Judged();

        Assert.Equal((Result.Fail, 375, 25), (test.Result, test.TestedHslMw, test.ShortfallMw));
        Assert.EndsWith("make 375 MW its HSL for Summer 2026.", test.Explanation);
    }

    [Theory]
    [InlineData(30, 249.9, "fail")]
    [InlineData(30, 250, "pass")]
    [InlineData(31, 250, "fail")]
    public void RSTD_must_be_reached_in_30_minutes(int minute, decimal mw, string result) =>
        Assert.Equal(result, Unit().Takes(Jump(minute, to: mw)).Judged().Rstd?.Result.Name());

    [Fact]
    public void RSTD_is_capped_at_HSL_and_a_nuclear_unit_has_none()
    {
        Assert.Equal(400, Unit().Takes(Jump(10, from: 350)).Judged().Rstd?.ExpectedMw);
        Assert.Null(Unit(Fuel.Nuclear).Takes(Jump(60)).Judged().Rstd);
    }

    [Fact]
    public void A_unit_already_at_HSL_has_only_to_hold_it() =>
        Assert.True(Unit().Takes(_ => 402).Judged() is { Result: Result.Pass, AllowedMinutes: 0, TestedHslMw: 402 });

    [Fact]
    public void The_curve_is_the_last_one_given_before_the_test() => Assert.Equal(
        24, Unit().With(new RampRate(At(Called), 0, 10)).With(new RampRate(At("2026-07-15"), 0, 1)).Takes(Jump(20)).Judged().RampMinutes);

    [Fact]
    public void Missing_data_is_neither_a_pass_nor_a_failure()
    {
        History[] lacking =
        [
            Unit().With(Test()),
            Unit().Takes(minute => minute == 0 ? null : 400),
            Unit().Takes(Jump(60, from: 99)),
            Unit().Takes(minute => minute is > 40 and < 46 ? null : 160),
            Unit().Takes(minute => minute > 84 ? null : Jump(60)(minute)),
            Unit().Takes(Jump(60), Test() with { Cancelled = true }),
            Unit().Under(Current).Takes(Jump(20), Test() with { LslMw = null }),
            Unit().Under(Current).Takes(Jump(20), Test("2025-12-04 10:00")),
        ];

        Assert.All(lacking, unit => Assert.True(unit.Judged() is { Result: Result.NotAssessed, TestedHslMw: null, ShortfallMw: null }));
        Assert.Equal(Result.Fail, Unit().Takes(minute => minute is > 40 and < 45 ? null : 160).Judged().Result);
        Assert.Equal(Result.Pass, Unit().Takes(minute => minute > 85 ? null : Jump(60)(minute)).Judged().Result);
        Assert.True(Unit().Takes(minute => minute > 80 ? null : 160).Judged() is { Result: Result.Fail, TestedHslMw: null });
    }

    [Theory]
    [InlineData(100.1, 60, "pass")]
    [InlineData(100.1, 61, "fail")]
    [InlineData(199.9, 60, "pass")]
    [InlineData(200, 30, "pass")]
    [InlineData(200, 31, "fail")]
    public void The_rule_in_force_allows_60_minutes_from_under_half_of_HSL_and_else_30(decimal startMw, int minute, string result)
    {
        var test = Unit().Under(Current).Takes(Jump(minute, startMw)).Judged();

        Assert.Equal((result, null), (test.Result.Name(), test.Rstd));
    }

    [Theory]
    [InlineData("other", 60, 360, 80, "pass")]
    [InlineData("other", 61, 360, 80, "fail")]
    [InlineData("other", 60, 359.9, 80, "fail")]
    [InlineData("other", 60, 360, 81, "fail")]
    [InlineData("nuclear", 170, 360, 200, "pass")]
    public void From_LSL_it_allows_60_minutes_to_90_percent_and_20_more(string fuel, int first, decimal mw, int second, string result) =>
        Assert.Equal(
            result,
            Unit(Names.Find<Fuel>(fuel)!.Value).Under(Current).Takes(minute => minute < first ? 100 : minute < second ? mw : 400)
                .Judged().Result.Name());

    [Fact]
    public void The_hours_of_a_test_do_not_count_against_Regulation()
    {
        var hours = Enumerable.Range(-1, 6).Select(i => new HourScore(new(OperatingHour.Containing(At(Called)).Number + i), 50_000, 0));

        var unit = Unit().With(Test()).With(hours).Resource;

        Assert.Equal([14, 19], unit.Hours.Scored.In(Day("2026-07-14").Span()).Select(hour => hour.HourEnding));
    }

    [Fact]
    public void The_year_is_summed_without_retests_and_with_unassessed_tests_apart()
    {
        var tests = Unit().Takes(Jump(60, to: 380)).Takes(Jump(60), Test("2026-07-15 09:00") with { Retest = true })
            .Takes(Jump(60), Test("2026-09-01 09:00")).With(Test("2026-10-01 09:00")).Results();

        Assert.Equal(new(2026, 2, 1, 800, 1, 1, 50, 50, 20, 1), YearSummary.Of(2026, tests));
        Assert.Null(YearSummary.Of(2025, []).MetPercent);
    }
}
