using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Domain.Tests.Metering;

/// <summary>Samples that were joined from tags.</summary>
public sealed class HeldSampleTests
{
    private static readonly Instant Zero = At("2026-03-10 12:00");

    [Fact]
    public void An_interval_leaves_a_gap_out_of_its_means()
    {
        var interval = Assert.Single(IntervalMeter.Measure([Held(0, 60, 100), Held(240, 20, 200)]));

        Assert.Equal(125, interval.PowerMw);
    }

    [Fact]
    public void A_hold_ends_at_the_next_sample() =>
        Assert.Equal(175, Assert.Single(IntervalMeter.Measure([Held(0, 60, 100), Held(20, 60, 200)])).PowerMw);

    [Fact]
    public void Minutes_go_by_time_and_a_sample_counts_in_each_that_it_reaches() => Assert.Equal(
        [10, 20, 40], SampleOrder.Minutes([Held(0, 100, 10), Held(100, 30, 40), Held(130, 170, 900, regulating: false)]).Select(sum => sum.MeanMw));

    [Fact]
    public void A_minute_with_samples_of_both_kinds_goes_by_time() =>
        Assert.Equal(25, Assert.Single(SampleOrder.Minutes([Held(0, 15, 10), Held(15, 0, 30)])).MeanMw);

    [Fact]
    public void A_sample_stands_for_its_hold_however_long_or_short()
    {
        List<MeteredSample> samples = [Held(0, 200, 10), Held(250, 5, 20)];

        Assert.Equal([10, null, 20, null], ((int[])[199, 200, 254, 255]).Select(second => samples.StandingAt(Second(second))?.Sample.ActualMw));
        Assert.Equal([10], samples.PowerMwThroughout(Second(30), Second(200)));
        Assert.Empty(samples.PowerMwThroughout(Second(30), Second(252)));
    }

    [Fact]
    public void A_baseline_goes_by_time_and_needs_a_part_of_each_minute()
    {
        Assert.Equal(12, new List<MeteredSample> { Held(0, 300, 10), Held(300, 60, 20) }.BaselineMw(Second(360)));
        Assert.Null(new List<MeteredSample> { Held(0, 240, 10), Held(300, 60, 20) }.BaselineMw(Second(360)));
    }

    [Fact]
    public void What_one_export_carries_past_its_end_gives_way_to_the_next()
    {
        MeteredSample[] rows = [Held(290, 10, 1), Held(300, 300, 1, carried: 10), Held(600, 300, 1, carried: 310), Held(300, 4, 2), Held(304, 4, 3)];

        var trace = SampleOrder.Distinct(rows, (row, _) => Assert.Fail($"{row} conflicts")).ToArray();

        Assert.Equal([1, 2, 3], trace.Select(row => row.Sample.ActualMw));
    }

    [Fact]
    public void Of_two_holds_for_one_sample_the_shorter_stands() => Assert.Equal(
        [Held(0, 4, 1)], SampleOrder.Distinct([Held(0, 60, 1), Held(0, 4, 1), Held(0, 0, 1)], (row, _) => Assert.Fail($"{row} conflicts")).ToArray());

    private static Instant Second(int second) => Zero + Duration.FromSeconds(second);

    private static MeteredSample Held(int second, int seconds, decimal mw, bool regulating = true, int carried = 0) => new(
        new(Second(second).ToUnixTimeMilliseconds(), 0, Sample.ToMicrowatts(mw), regulating, 0)
        {
            HeldMilliseconds = seconds * 1000,
            CarriedMilliseconds = carried * 1000,
        },
        default);
}
