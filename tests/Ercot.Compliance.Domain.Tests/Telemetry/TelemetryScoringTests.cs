using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Domain.Tests.Telemetry;

public sealed class TelemetryScoringTests
{
    private static readonly Instant Start = At("2024-11-03 00:00");

    [Fact]
    public void An_hour_is_the_mean_of_its_minutes_not_of_its_samples() => Assert.Equal(5, Score(Off(0, 1), Off(4, 1), Off(59, 1), Off(60, 9)));

    [Fact]
    public void Differences_are_signed_and_cancel() => Assert.Equal(-1, Score(Off(0, 20), Off(60, -22)));

    [Fact]
    public void Only_samples_taken_while_regulating_count()
    {
        Assert.Equal(2, Score(Off(0, 2), Off(4, 90) with { Regulating = false }, Off(60, 90) with { Regulating = false }));
        Assert.Empty(TelemetryScoring.Hours([Off(0, 90) with { Regulating = false }]));
    }

    [Theory]
    [InlineData(5.000499999, 5)]
    [InlineData(5.0005, 5.001)]
    [InlineData(-5.0005, -5.001)]
    [InlineData(0.0025, 0.003)]
    public void An_hour_is_recorded_to_a_kW_with_halves_away_from_zero(decimal difference, decimal recorded)
    {
        Assert.Equal(recorded, Score(Off(0, difference)));
        Assert.Equal(recorded * 1000, HourScore.ToKw(difference));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void An_exact_half_made_of_thirds_still_rounds_away_from_zero(int sign)
    {
        // The minutes' means are 1/3, 1/3 and 5/6 kW, whose mean is exactly a half.
        int[] seconds = [0, 4, 8, 60, 64, 68, 120, 124, 128];
        decimal[] kilowatts = [1, 0, 0, 1, 0, 0, 2.5m, 0, 0];

        Assert.Equal(sign * 0.001m, Score([.. seconds.Zip(kilowatts, (second, kw) => Off(second, sign * kw / 1000))]));
    }

    [Fact]
    public void Samples_in_any_order_fall_into_their_own_hours_across_the_clock_change() => Assert.Equal(
        ["2024-11-03 hour ending 1: 1000", "2024-11-03 hour ending 2: 2000", "2024-11-03 hour ending 2 (repeated): 3000"],
        TelemetryScoring.Hours([Off(7200, 3), Off(3599, 1), Off(3600, 2)]).Select(score => $"{score.Hour}: {score.DifferenceKw}"));

    [Fact]
    public void Minutes_with_two_and_three_samples_weigh_the_same()
    {
        Sample[] samples = [Off(0, 1) with { Line = 3 }, Off(4, 3) with { Line = 2 }, Off(60, 3), Off(64, 4), Off(68, 11)];

        Assert.Equal([(2, 2), (6, 0)], TelemetryScoring.Minutes(samples).Select(minute => (minute.MeanMw, minute.Line)));
        Assert.Equal(4, Score(samples));
    }

    [Fact]
    public void A_sample_is_the_same_on_any_line() =>
        Assert.Equal((true, false), (Off(0, 1).SameValuesAs(Off(0, 1) with { Line = 9 }), Off(0, 1).SameValuesAs(Off(0, 2))));

    private static Sample Off(int second, decimal mw) =>
        new(Start.ToUnixTimeMilliseconds() + (second * 1000), Sample.ToMicrowatts(3.3m), Sample.ToMicrowatts(3.3m + mw), true, 0);

    private static decimal Score(params Sample[] samples) => Assert.Single(TelemetryScoring.Hours(samples)).DifferenceMw;
}
