using static Ercot.Compliance.Domain.Tests.Metering.Episode;

namespace Ercot.Compliance.Domain.Tests.InForce.Responses;

/// <summary>Early recalls and overlapping instructions, of a load that consumes 60 MW.</summary>
public sealed class LoadDutyTests
{
    private static History Load => History.Current(Service.Rrs, ResourceKind.Load);

    [Theory]
    [InlineData(7, 12, "pass", 0)]
    [InlineData(7, 4, "not-assessed", 0)]
    [InlineData(10, 12, "pass", 0)]
    [InlineData(10, 4, "fail", 1)]
    public void A_duty_ends_at_its_recall(int recalled, decimal response, string result, int strikes)
    {
        var instruction = Instruction(Service.Rrs, 0, 12, recalled);
        var apart = Load.With(new Recall(Minute(recalled), Service.Rrs));

        Assert.Equal((result, strikes), Load.Metered([instruction], Power).Outcome());
        Assert.Equal((result, strikes), apart.Metered([instruction with { RecalledAt = null }], Power).Outcome());
        Assert.Equal((result, strikes), Load.With(Row(instruction, 60, 60 - response)).Outcome());

        decimal? Power(int minute) => minute >= 2 && minute < recalled ? 60 - response : 60;
    }

    [Theory]
    [InlineData(19, "pass pass", 0)]
    [InlineData(30, "pass pass", 0)]
    [InlineData(31, "fail fail", 0)]
    [InlineData(12, "fail fail", 1)]
    public void Instructions_at_one_instant_add_up(decimal response, string results, int strikes)
    {
        Deployment[] both = [Instruction(Service.Rrs, 0, 12, 30), Instruction(Service.Ecrs, 0, 8, 30)];

        Assert.Equal((results, strikes), Load.Metered(both, minute => minute < 2 ? 60 : 60 - response).Outcome());
        Assert.Equal((results, strikes), Load.With(Row(both[0], 60, 60 - response)).With(Row(both[1], 60, 60 - response)).Outcome());
    }

    [Theory]
    [InlineData(15.2, 0)]
    [InlineData(15.1, 1)]
    public void Their_awards_do_not(decimal response, int strikes) => Assert.Equal(
        ("fail fail", strikes),
        Load.Metered(
            [Instruction(Service.Rrs, 0, 12, 30) with { AwardMw = 16 }, Instruction(Service.Ecrs, 0, 8, 30) with { AwardMw = 16 }],
            minute => minute < 2 ? 60 : 60 - response).Outcome());

    // 12 MW from minute 0 to 50, and 8 MW from minute 15 to 80.
    [Theory]
    [InlineData("ecrs", 99, 0, "pass pass", 0)]
    [InlineData("rrs", 99, 0, "pass pass", 0)]
    [InlineData("nonspin", 99, 0, "pass pass", 0)]
    [InlineData("ecrs", 25, 48, "pass fail", 1)]
    [InlineData("ecrs", 49, 48, "pass fail", 0)]
    [InlineData("ecrs", 14, 40, "fail pass", 0)]
    [InlineData("ecrs", 60, 53, "pass fail", 0)]
    public void A_later_instruction_adds_to_the_first_until_that_is_recalled(string second, int oddMinute, int oddMw, string results, int strikes) =>
        Assert.Equal(
            (results, strikes),
            Load.Metered(
                [Instruction(Service.Rrs, 0, 12, 50), Instruction(Names.Find<Service>(second)!.Value, 15, 8, 80)],
                minute => minute == oddMinute ? oddMw : minute switch { < 2 => 60, < 17 => 48, < 55 => 40, _ => 52 }).Outcome());

    [Fact]
    public void Rows_are_held_to_the_first_baseline_and_cannot_show_a_hold_whose_band_changed()
    {
        var load = Load.With(Row(Instruction(Service.Rrs, 0, 12, 50), 60, 48) with { LowestLoadMw = 40 })
            .With(Row(Instruction(Service.Ecrs, 15, 8, 50), 48, 40));

        Assert.Equal(("not-assessed pass", 0), load.Outcome());
        Assert.Equal(2, load.Only("warning/not-assessed").Grounds.Facts.Length);
    }

    [Theory]
    [InlineData(24, 1)]
    [InlineData(25, 2)]
    public void Instructions_that_overlap_are_one_strike(int second, int strikes) => Assert.Equal(
        ("fail fail", strikes), Load.Metered([Instruction(Service.Rrs, 0, 12, 20), Instruction(Service.Ecrs, second, 8, 60)], _ => 60).Outcome());

    [Fact]
    public void Without_the_first_baseline_neither_is_assessed() => Assert.Equal(
        ("not-assessed not-assessed", 0),
        Load.Metered([Instruction(Service.Rrs, 0, 12, 50), Instruction(Service.Ecrs, 15, 8, 50)], minute => minute < 0 ? null : 48).Outcome());

    private static Deployment Row(Deployment instruction, decimal baseline, decimal load) =>
        instruction with { BaselineMw = baseline, LoadMw = load, HighestLoadMw = load, LowestLoadMw = load };
}
