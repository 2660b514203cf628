using Ercot.Compliance.Domain.CapacityTests;
using static Ercot.Compliance.Domain.Tests.CapacityTests.Units;

namespace Ercot.Compliance.Domain.Tests.CapacityTests;

/// <summary>What is said, listed and cited of capacity tests and their facts.</summary>
public sealed class StatementTests
{
    private static readonly TestOutput Output = new(At(Called), 1, [new(0, 160), new(60, 100), new(120, 400)]);

    [Theory]
    [InlineData(400, "at minute 60. It held a mean of 400 MW for 30 minutes.")]
    [InlineData(340, "at minute 60, but did not hold it. The 30 minutes of the hold make 370 MW its HSL for Summer 2026.")]
    public void The_verdict_says_whether_HSL_was_held(decimal laterMw, string says) =>
        Assert.EndsWith(says, Unit().Takes(minute => minute < 75 ? Jump(60)(minute) : laterMw).Judged().Explanation);

    [Fact]
    public void A_test_cites_its_profile_output_and_curve() => Assert.Equal(
        ["capacity-test", "capacity-profile", "capacity-output", "ramp-rate", "ramp-rate"],
        Unit().Takes(Jump(60)).Judged().Grounds.Facts.Select(key => key.Split('/')[0]));

    [Fact]
    public void A_failure_a_missed_RSTD_and_each_flag_are_told_and_a_clean_pass_is_not()
    {
        var test = Unit().Takes(Jump(60, to: 380), Test() with { Retest = true, Offline = true }).Judged();

        Assert.Equal(["failed/380", "rstd/250/160", "offline"], test.Findings().Select(finding => finding.Id.Replace($"{test.Id}/", "")));
        Assert.Equal("UNIT_1 capacity retest of 2026-07-14 14:00 failed", test.Findings().First().Subject);
        Assert.EndsWith("it reached 160 MW, which misses it. The unit was off-line, and need not start for a test.", test.InFull());
        Assert.Empty(Unit().Takes(Jump(30)).Judged().Findings());
    }

    [Fact]
    public void The_monthly_list_has_only_the_units_that_missed_their_RSTD() => Assert.Equal(
        [new MissedRstd("UNIT_1", "QALPHA", At(Called), 250, 160)],
        JudgedTests.MissedRstd(Unit().Takes(Jump(60)).Takes(Jump(30), Test("2026-07-20 09:00")).With(Test("2026-07-21 09:00")).Results()));

    [Fact]
    public void Tests_are_listed_by_time_and_then_by_name()
    {
        History[] units = [Unit(name: "B").With(Test()), Unit(name: "a").With(Test()), Unit(name: "C").With(Test("2026-07-01 09:00"))];

        Assert.Equal(["C", "a", "B"], JudgedTests.Of(units.Select(unit => unit.Resource), new(null, null), []).Select(test => test.Resource));
    }

    [Fact]
    public void The_years_shortfall_adds_up_the_failures_and_is_unknown_if_one_is()
    {
        var unit = Unit().Takes(Jump(60, to: 380)).Takes(Jump(60, to: 370), Test("2026-08-01 09:00"))
            .Takes(Jump(60, to: 405), Test("2026-09-01 09:00"));

        Assert.Equal(new(2026, 3, 1, 1200, 1, 2, 33.33m, 66.67m, 50, 0), YearSummary.Of(2026, unit.Results()));
        Assert.Null(YearSummary.Of(2026, unit.Takes(minute => minute > 80 ? null : 160, Test("2026-10-01 09:00")).Results()).ShortfallMw);
    }

    [Fact]
    public void Output_is_a_repeat_only_with_the_same_samples_and_units()
    {
        Assert.True(Output.SameValuesAs(Output with { Samples = [.. Output.Samples.ToList()] }));
        Assert.False(Output.SameValuesAs(Output with { Units = 2 }));
        Assert.False(Output.SameValuesAs(Output with { Samples = [new(0, 160)] }));
    }

    [Fact]
    public void A_fact_is_described_by_its_figures()
    {
        Assert.EndsWith(": 3 samples, from 100 MW to 400 MW, averaging 220 MW", Output.Describe());
        Assert.Contains("3 samples of 2 units together,", (Output with { Units = 2 }).Describe());
        Assert.EndsWith("services_released Y, ontest N", (Test() with { ServicesReleased = true, Ontest = false }).Describe());
        Assert.EndsWith("14:00", new RetestRequest(At(Called)).Describe());
        Assert.EndsWith("14:00: note \"Valve\"", new RetestRequest(At(Called), "Valve").Describe());
        Assert.EndsWith("under_frequency_relay N", new Profile(At(Called)).Describe());
        Assert.EndsWith("under_frequency_relay Y", new Profile(At(Called)) { UnderFrequencyRelay = true }.Describe());
    }

    [Fact]
    public void Only_a_generators_profile_needs_a_capacity_and_a_fuel()
    {
        var profile = new Profile(At(Called));

        Assert.Equal(("capacity_mw", null), (profile.MissingFor(ResourceKind.Generation), profile.MissingFor(ResourceKind.Load)));
        Assert.Equal("fuel", (profile with { CapacityMw = 400 }).MissingFor(ResourceKind.Generation));
    }

    [Fact]
    public void Four_filings_are_for_a_Season() => Assert.Equal(
        ["seasonal-hsl", "not-operating", "condenser-evaluated", "controllable-load-listed"],
        Enum.GetValues<FilingKind>().Where(Filing.IsSeasonal).Select(Names.Name));
}
