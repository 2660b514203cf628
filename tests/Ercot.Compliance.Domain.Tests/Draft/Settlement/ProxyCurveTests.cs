using Ercot.Compliance.Domain.Draft.Settlement;

namespace Ercot.Compliance.Domain.Tests.Draft.Settlement;

public sealed class ProxyCurveTests
{
    private static readonly ProxyCurves Curves = new(LslMw: 50, HslMw: 200, OfferFloor: -250, OfferCap: 1000);

    [Theory]
    [InlineData(120, "50:-250 120:-249.99 121:999.99 200:1000")]
    [InlineData(50, "50:-250 51:999.99 200:1000")]
    [InlineData(199, "50:-250 199:-249.99 200:1000")]
    public void An_Output_Schedule_steps_from_the_floor_to_the_cap(decimal schedule, string curve) =>
        Assert.Equal(curve, Text(Curves.FromOutputSchedule(schedule)));

    [Fact]
    public void Wind_with_no_offer_stays_at_the_floor_until_its_last_MW() => Assert.Equal("50:-250 199:-249.99 200:1000", Text(Curves.ForWind()));

    [Theory]
    [InlineData(50, 200, "50:20 200:40")]
    [InlineData(51, 199, "50:-250 51:20 199:40 200:1000")]
    [InlineData(52, 198, "50:-250 51:-249.99 52:20 198:40 199:999.99 200:1000")]
    public void An_offer_is_extended_only_as_far_as_it_falls_short(decimal from, decimal to, string curve) =>
        Assert.Equal(curve, Text(Curves.Extending([new(from, 20), new(to, 40)])));

    [Fact]
    public void An_offer_at_the_floor_and_the_cap_gives_a_curve_that_never_falls() =>
        Assert.Equal("50:-250 99:-250 100:-250 150:1000 151:1000 200:1000", Text(Curves.Extending([new(100, -250), new(150, 1000)])));

    private static string Text(List<CurvePoint> curve) =>
        string.Join(' ', curve.Select(point => $"{Say.Number(point.Mw)}:{Say.Number(point.Price)}"));
}
