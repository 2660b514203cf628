using Ercot.Compliance.Domain.Metering;

namespace Ercot.Compliance.Domain.Tests.Metering;

public sealed class ConditionTests
{
    private static readonly SampleConditions Empty = new(null, null, null, null, null);
    private static readonly SampleConditions Full = new(60, "ON", 100, 10, 50, true, true);

    [Fact]
    public void Two_recordings_of_a_sample_fill_each_others_gaps()
    {
        Assert.Equal((Full, Full), (Empty.With(Full), Full.With(Empty)));
        Assert.Equal((true, false), (Empty.IsEmpty, Full.IsEmpty));
    }

    [Fact]
    public void Two_recordings_that_differ_in_any_column_conflict() => Assert.All(
        [
            Full with { FrequencyHz = 59 }, Full with { Status = "OFF" }, Full with { HslMw = 99 }, Full with { LslMw = 9 },
            Full with { BasePointMw = 49 }, Full with { RegulationAwarded = false }, Full with { NotToExceed = false },
        ],
        other => Assert.Null(Full.With(other)));

    [Theory]
    [InlineData(true, 40, true)]
    [InlineData(false, 41, false)]
    public void An_interval_has_mean_limits_any_samples_flags_and_the_last_Base_Point_against_the_first_power(
        bool flag, decimal basePoint, bool atSnapshot)
    {
        var zero = At("2026-03-10 12:00");
        var interval = Assert.Single(IntervalMeter.Measure(
        [
            Samples.At(zero, 0, 50, 40, new(60.01m, "ON", 100, 10, 50, false, false)),
            Samples.At(zero, 60, 50, 41, new(59.99m, "ON", 110, 20, basePoint, flag, flag)),
        ]));

        Assert.Equal((108, 18, atSnapshot), (interval.HslMw, interval.LslMw, interval.BasePointAtSnapshot));
        Assert.Equal((flag, flag), (interval.RegulationAwarded, interval.NotToExceed));
        Assert.Equal([new(59.99m, 4), new(60.01m, 1)], interval.Frequencies);
    }

    [Fact]
    public void A_conflict_can_be_shown_with_every_column()
    {
        Assert.Equal("60 Hz, ON, HSL 100 MW, LSL 10 MW, Base Point 50 MW, a Regulation award, an instruction not to exceed", Full.ToString());
        Assert.Equal("no Regulation award, no instruction not to exceed", (Empty with { RegulationAwarded = false, NotToExceed = false }).ToString());
    }
}
