using Ercot.Compliance.Domain.InForce.Responses;

namespace Ercot.Compliance.Domain.Tests.InForce.Responses;

/// <summary>Which figure a response is held to, and what its result says.</summary>
public sealed class ResponseSentenceTests
{
    private static Resource Load => History.Current(Service.Rrs, ResourceKind.Load).Resource;

    [Theory]
    [InlineData("rrs", 20, 18, "minute 10, a response of 18 MW; 19 to 30 MW is required (95% to 150% of 20 MW). That is a strike.")]
    [InlineData("rrs", 16, 18, "19 to 24 MW is required (95% of 20 MW to 150% of 16 MW). That is no strike.")]
    [InlineData("nonspin", 16, 18, "minute 30, a response of 18 MW; 19 to 24 MW is required (95% of 20 MW to 150% of 16 MW). That is a strike.")]
    [InlineData("rrs", 20, 19, "of 20 MW). It is no strike, but whether it was held is not assessed: that needs highest_load_mw and lowest_load_mw.")]
    public void A_smaller_award_spares_a_load_the_strike_except_in_Non_Spin(string service, decimal award, decimal response, string says)
    {
        var deployment = new Deployment(At("2026-02-01"), Names.Find<Service>(service)!.Value)
        {
            InstructedMw = 20,
            AwardMw = award,
            BaselineMw = 50,
            LoadMw = 50 - response,
        };

        Assert.EndsWith(says, LoadResponses.Measure(Load, deployment).Measured.Explanation);
    }

    [Theory]
    [InlineData(10, "(95% to 105% of 10 MW). It was held for 15 minutes or until the recall, at 10 MW or more.")]
    [InlineData(null, "(95% to 105% of 20 MW). That is a strike.")]
    public void Fast_Frequency_Response_is_held_to_the_award_or_else_the_instruction(int? award, string says) => Assert.EndsWith(
        says,
        FastFrequencyResponse.Measure(
            Load, new(At("2026-02-01"), Service.Rrs) { AwardMw = award, InstructedMw = 20, ResponseMw = 10, LowestResponseMw = 10 })
            .Measured.Explanation);

    [Fact]
    public void A_hold_that_telemetry_does_not_show_asks_for_the_recall() => Assert.EndsWith(
        "that needs recalled_at, and telemetry until then.",
        LoadResponses.Measure(
            Load, new Deployment(At("2026-02-01"), Service.Rrs) { InstructedMw = 20, BaselineMw = 50, LoadMw = 30, FromTelemetry = true })
            .Measured.Explanation);
}
