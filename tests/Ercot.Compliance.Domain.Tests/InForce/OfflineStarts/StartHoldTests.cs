using static Ercot.Compliance.Domain.Tests.Metering.Episode;

namespace Ercot.Compliance.Domain.Tests.InForce.OfflineStarts;

/// <summary>A generator that is ON at its LSL of 30 MW from minute 8, but for a setback.</summary>
public sealed class StartHoldTests
{
    private static History Plant => History.Current(Service.Nonspin);

    [Theory]
    [InlineData("OFF", 0, 30, 15, 999, null, "fail")]
    [InlineData("OFF", 0, 30, 15, 25, null, "pass")]
    [InlineData("OFF", 0, 30, 15, 26, null, "fail")]
    [InlineData("ON", 30, 34, 24, 999, null, "fail")]
    [InlineData("ON", 30, 33, 24, 999, null, "pass")]
    [InlineData("ON", 30, 0, 24, 999, null, "not-assessed")]
    [InlineData("OFF", 0, 30, 40, 999, null, "not-assessed")]
    [InlineData("OFF", 0, 30, 40, 999, 40, "pass")]
    [InlineData("OFF", 0, 30, 40, 999, 41, "fail")]
    [InlineData("ON", 5, 30, 130, 131, 200, "fail")]
    [InlineData("ONRUC", 30, 30, 40, 999, 200, "pass")]
    [InlineData("OFF", 0, 30, 240, 999, 300, "pass")]
    [InlineData("OFF", 0, 30, 20, 999, 20, "pass")]
    [InlineData("OFF", 0, 30, 0, 999, 20, "not-assessed")]
    public void It_must_be_up_at_minute_25_and_until_the_recall(string status, int mw, int lsl, int from, int until, int? recalled, string result)
    {
        var plant = Plant.Metered(
            [Instruction(Service.Nonspin, 0, 30, recalled)], minute => SetBack(minute) ? mw : minute < 8 ? 0 : 30,
            minute => new(null, SetBack(minute) ? status : minute < 8 ? "OFF" : "ON", null, SetBack(minute) ? lsl : 30, null));

        Assert.Equal((result, result == "fail"), (plant.Outcome().Results, plant.Has("incident/nonspin-month")));

        bool SetBack(int minute) => minute >= from && minute < until;
    }

    [Theory]
    [InlineData(24, null, "not-assessed")]
    [InlineData(25, null, "pass")]
    [InlineData(38, 40, "not-assessed")]
    [InlineData(39, 40, "pass")]
    public void Telemetry_that_ends_too_soon_is_no_pass(int last, int? recalled, string result) => Assert.Equal(
        result,
        Plant.Metered(
            [Instruction(Service.Nonspin, 0, 30, recalled)], minute => minute > last ? null : minute < 8 ? 0 : 30,
            minute => new(null, minute < 8 ? "OFF" : "ON", null, 30, null)).Outcome().Results);

    [Theory]
    [InlineData(8, 20, null, "fail")]
    [InlineData(8, 40, 50, "fail")]
    [InlineData(8, 50, 50, "pass")]
    [InlineData(8, 40, null, "not-assessed")]
    [InlineData(28, null, 24, "not-assessed")]
    [InlineData(28, null, 25, "fail")]
    public void A_row_says_when_it_dropped_out(int up, int? dropped, int? recalled, string result) => Assert.Equal(
        result,
        Plant.With(Instruction(Service.Nonspin, 0, 30, recalled) with
        {
            Start = new(Minute(up), Minute(up), null) { DroppedAt = dropped is { } minute ? Minute(minute) : null },
        }).Outcome().Results);
}
