using Ercot.Compliance.Domain.CapacityTests;
using static Ercot.Compliance.Domain.Tests.CapacityTests.Units;

namespace Ercot.Compliance.Domain.Tests.CapacityTests;

/// <summary>How a test's telemetry and ramp-rate curve are read, and how far a tolerance eases them.</summary>
public sealed class TraceTests
{
    private const string OneMw = "capacity-tolerance-mw: { value: 1, unit: MW }";

    [Theory]
    [InlineData(-300, null)]
    [InlineData(-299, 160)]
    [InlineData(0, 160)]
    [InlineData(1, null)]
    public void The_starting_output_is_a_sample_less_than_five_minutes_old(int second, int? startMw) =>
        Assert.Equal(startMw, Trace((second, 160)).StartMw);

    [Fact]
    public void A_sample_from_before_the_instruction_counts_only_as_the_starting_output()
    {
        var trace = Trace((-20, 410), (-10, 400), (10, 390));

        Assert.Equal((0, null, 400), (trace.Reached(400), trace.Reached(405), trace.HighestMw(1800)));
    }

    [Fact]
    public void The_curve_covers_a_start_at_its_first_step_and_has_a_corner_at_each_step_passed()
    {
        Assert.Equal([new(0, 100), new(50, 200), new TracePoint(90, 400)], Unit().Takes(Jump(60, from: 100)).Judged().Ramp);
        Assert.Equal([new(0, 200), new TracePoint(40, 400)], Unit().Takes(Jump(30, from: 200)).Judged().Ramp);
    }

    [Fact]
    public void The_chart_runs_from_the_instruction_to_the_end_of_the_latest_hold() => Assert.Equal(
        Enumerable.Range(0, 106).Select(minute => new TracePoint(minute, minute < 60 ? 160 : 400)), Unit().Takes(Jump(60)).Judged().Output);

    [Fact]
    public void A_long_trace_is_thinned_and_keeps_both_ends() => Assert.Equal(
        [.. Enumerable.Range(0, 150).Select(i => 2 * i), 299],
        Trace([.. Enumerable.Range(-1, 400).Select(minute => (minute * 60, 1))]).Points(299 * 60).Select(point => point.Minute));

    [Fact]
    public void RSTD_is_not_assessed_across_a_gap_in_which_it_may_have_been_met() =>
        Assert.Equal(Result.NotAssessed, Unit().Takes(minute => minute is > 10 and < 16 ? null : Jump(60)(minute)).Judged().Rstd?.Result);

    [Theory]
    [InlineData(248.999, 398.999, "fail")]
    [InlineData(249, 399, "pass")]
    public void A_tolerance_eases_RSTD_and_HSL(decimal at30, decimal at60, string result)
    {
        var test = Unit().Under(OneMw).Takes(minute => minute switch { < 30 => 160, < 60 => at30, _ => at60 }).Judged();

        Assert.Equal((result, result), (test.Rstd?.Result.Name(), test.Result.Name()));
    }

    [Theory]
    [InlineData(101, 80)]
    [InlineData(101.001, 60)]
    public void A_tolerance_eases_what_is_a_start_at_LSL(decimal startMw, int minutes) =>
        Assert.Equal(minutes, Unit().Under(Current).Under(OneMw).Takes(Jump(10, startMw)).Judged().AllowedMinutes);

    [Fact]
    public void A_nuclear_unit_at_LSL_has_the_whole_test() =>
        Assert.Equal(240, Unit(Fuel.Nuclear).Under(Current).Takes(Jump(200, from: 100)).Judged().AllowedMinutes);

    private static OutputTrace Trace(params (int Second, int Mw)[] samples) =>
        new(new(At(Called), 1, [.. samples.Select(sample => new OutputSample(sample.Second, sample.Mw))]), 300);
}
