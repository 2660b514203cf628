using static Ercot.Compliance.Domain.Tests.Metering.Episode;

namespace Ercot.Compliance.Domain.Tests.InForce.Responses;

public sealed class FfrHoldTests
{
    private static History Battery => History.Current(Service.Rrs, ResourceKind.Storage);

    [Theory]
    [InlineData(null, 15, 99, "pass", 0)]
    [InlineData(null, 14, 99, "fail", 0)]
    [InlineData(null, 4, 6, "fail", 0)]
    [InlineData(null, 9, 99, "fail", 1)]
    [InlineData(12, 12, 99, "pass", 0)]
    [InlineData(6, 6, 99, "pass", 0)]
    [InlineData(6, 0, 99, "not-assessed", 0)]
    public void It_is_held_for_15_minutes_or_until_the_recall(int? recalled, int letsGo, int returns, string result, int strikes) => Assert.Equal(
        (result, strikes),
        Battery.Metered([Ffr(recalled)], minute => minute < 1 || (minute >= letsGo && minute < returns) ? -5 : 15).Outcome());

    [Fact]
    public void Telemetry_that_ends_sooner_is_no_pass() =>
        Assert.Equal(("not-assessed", 0), Battery.Metered([Ffr(null)], minute => minute < 1 ? 0 : minute < 13 ? 20 : null).Outcome());

    [Theory]
    [InlineData(19, null)]
    [InlineData(18, "incident/ffr 8.1.1.4.2(4)")]
    [InlineData(null, "warning/not-assessed 8.1.1.4.2(4)")]
    public void A_row_gives_the_lowest_response(int? lowest, string? entry) => Assert.Equal(
        entry,
        Battery.With(Ffr(null) with { ResponseMw = 20, LowestResponseMw = lowest }).Entries().Skip(1)
            .Select(each => $"{each.Label()} {each.Rule}").SingleOrDefault());

    private static Deployment Ffr(int? recalled) => Instruction(Service.Rrs, 0, 20, recalled) with { Ffr = true };
}
