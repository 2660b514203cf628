using Ercot.Compliance.Domain.Metering;
using static Ercot.Compliance.Domain.Tests.InForce.EnergyDeployment.Intervals;

namespace Ercot.Compliance.Domain.Tests.Metering;

public sealed class IntervalMeanTests
{
    private static readonly SampleConditions None = new(null, null, null, null, null);

    [Fact]
    public void Set_point_and_power_are_weighted_by_time()
    {
        var interval = Of(Sample(0, 100, 90), Sample(60, 200, 190));

        Assert.Equal((180, 170), (interval.SetPointMw, interval.PowerMw));
    }

    [Fact]
    public void A_mean_is_over_the_time_that_its_values_cover()
    {
        var interval = Of(Sample(60, 10, 10, None with { LslMw = 8 }), Sample(120, 10, 10), Sample(180, 40, 40, None with { LslMw = 2 }));

        Assert.Equal((25, 4), (interval.PowerMw, interval.LslMw));
    }

    [Fact]
    public void A_burst_of_samples_in_a_dip_of_frequency_counts_only_for_its_time() => Assert.Equal(
        [new(59.9m, 3), new(60, 147)],
        Of([.. Enumerable.Range(0, 4).Select(i => Sample(2 * i, 0, 0, None with { FrequencyHz = i < 3 ? 59.9m : 60 }))]).Frequencies);

    [Fact]
    public void Even_samples_weigh_one_each_and_steady_ones_need_no_peak()
    {
        var interval = Of([.. Enumerable.Range(0, 75).Select(i => Sample(4 * i, 50, 50, None with { FrequencyHz = 60, HslMw = 70 }))]);

        Assert.Equal((75, null, 20), (interval.Frequencies.Single().Weight, interval.PeakCurtailmentMw, interval.CurtailmentMw));
    }

    [Theory]
    [InlineData(78, true, "failed")]
    [InlineData(78, false, "failed")]
    [InlineData(78.001, true, "not-curtailed")]
    public void One_sample_far_enough_under_HSL_is_a_curtailment(decimal lowest, bool hasBasePoint, string mark)
    {
        Assert.Equal(mark, Plant().Is(PlantType.Wind).MarkOf(Of(Dispatched(0, lowest), Dispatched(30, 80))).Name());

        MeteredSample Dispatched(int second, decimal mw) =>
            Sample(second, hasBasePoint ? 70 : mw, 95, None with { HslMw = 80, BasePointMw = hasBasePoint ? mw : null });
    }

    private static ClockInterval Of(params MeteredSample[] samples) => Assert.Single(IntervalMeter.Measure(samples));

    private static MeteredSample Sample(int second, decimal expected, decimal actual, SampleConditions? conditions = null) =>
        Samples.At(At(Noon), second, expected, actual, conditions);
}
