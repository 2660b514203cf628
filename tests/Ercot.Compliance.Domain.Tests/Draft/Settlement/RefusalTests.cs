using Ercot.Compliance.Domain.Draft.Settlement;
using Ercot.Compliance.Domain.Intake;

namespace Ercot.Compliance.Domain.Tests.Draft.Settlement;

/// <summary>The edges of what the settlement tables may hold.</summary>
public sealed class RefusalTests
{
    private static readonly SettlementInterval Interval = new(OperatingHour.Containing(At("2024-07-16 14:00")), 1);
    private static readonly EmergencyInterval Row = new("UNIT_1", "QALPHA", Interval, EmergencyCause.Emergency, 100, 44, 22);
    private static readonly RucPosition Position = new("A", Interval, 50) { SettlementPoint = "LZ_NORTH" };

    [Fact]
    public void No_row_of_any_table_may_be_given_twice()
    {
        Assert.Contains("The offer of UNIT_1 at 200 MW in 2024-07-16 hour ending 15 is given twice", Emergency(Row, [(200, 20), (200, 20)]));
        Assert.Contains("The share of A in", Emergency(Row, [(100, 20), (200, 40)], new("A", Interval, 0.5m), new("a", Interval, 0.5m)));
        Assert.Contains("A at LZ_NORTH in", Ruc(new() { Positions = [Position, Position] }));
        Assert.Contains(
            "U in", Ruc(new() { Positions = [Position], Resources = [new("A", "U", Interval.Hour, 1, 1), new("A", "u", Interval.Hour, 2, 2)] }));
        Assert.Contains(
            "through DC_N", Ruc(new() { Positions = [Position], DcImports = [new("A", "DC_N", Interval, 1, 1), new("A", "DC_N", Interval, 2, 2)] }));
    }

    [Fact]
    public void An_offer_may_be_level() => Assert.Null(Emergency(Row, [(100, 20), (200, 20)]));

    [Theory]
    [InlineData(0.499989, "add up to 0.999989")]
    [InlineData(0.49999, null)]
    [InlineData(0.50001, null)]
    [InlineData(0.500011, "add up to 1.000011")]
    public void Shares_may_miss_one_by_a_hundred_thousandth(decimal share, string? says) =>
        AssertSays(says, Emergency(Row, [(100, 20), (200, 40)], new("A", Interval, 0.5m), new("B", Interval, share)));

    [Theory]
    [InlineData(null, null)]
    [InlineData(0, null)]
    [InlineData(5, "interval 2 to check this charge against")]
    public void A_charge_of_ERCOTs_needs_its_intervals_payments(int? charge, string? says) =>
        AssertSays(says, Emergency(Row, [(100, 20), (200, 40)], new("A", Interval, 1, 9), new("A", Interval with { Number = 2 }, 1, charge)));

    [Theory]
    [InlineData(-250.01, 1000, "outside the floor of -250 and the cap of 1000")]
    [InlineData(-250, 1000, null)]
    [InlineData(-250, 1000.01, "outside the floor of -250 and the cap of 1000")]
    public void A_proxy_curve_fits_only_an_offer_within_the_floor_and_the_cap(decimal low, decimal high, string? says) =>
        AssertSays(says, Emergency(Row with { LslMw = 50, HslMw = 250 }, [(100, low), (200, high)]));

    [Fact]
    public void A_price_that_cannot_be_had_says_what_it_needs()
    {
        Assert.EndsWith("interval 1, as its offer starts at 101 MW. Expected lsl_mw and hsl_mw.", Emergency(Row, [(101, 20), (200, 40)]));
        Assert.EndsWith("goes past its curve's end at 199 MW.", Emergency(Row, [(100, 20), (199, 40)]));
        Assert.EndsWith("has no offer curve in 2024-07-16 hour ending 15.", Emergency(Row, []));
        Assert.EndsWith(
            "interval 1. Expected lsl_mw and hsl_mw, and output_schedule_mw unless it is wind.",
            Refusal(() => EmergencySettlement.Settle(Input(Row with { MitigatedOfferCap = 70 }), BuiltInRulebooks.Default, onProxy: true)));
    }

    [Fact]
    public void Nothing_is_priced_from_tables_that_disagree() =>
        Assert.DoesNotContain("mitigated_offer_cap", Emergency(Row, [], new LoadRatioShare("A", Interval, 0.5m)));

    [Fact]
    public void The_rules_in_force_have_no_emergency_formula() => Assert.Contains(
        "nodal-2026 has none", Refusal(() => EmergencySettlement.Settle(Input(Row with { MitigatedOfferCap = 70 }), History.InForce)));

    [Theory]
    [InlineData(40, 0.8, null)]
    [InlineData(41, 0.8, "line 3: The rows of A in")]
    [InlineData(40, 0.7, "line 3: The rows of A in")]
    public void A_QSEs_rows_must_agree_on_ERCOTs_figures(decimal shortfall, decimal share, string? says) => AssertSays(says, Ruc(new()
    {
        Positions =
        [
            Position with { ErcotRucsfMw = 40, ErcotRucsfrs = 0.8m },
            Position with { SettlementPoint = "LZ_WEST", ErcotRucsfMw = shortfall, ErcotRucsfrs = share, Source = new("positions.csv", 3) },
        ],
    }));

    private static void AssertSays(string? says, string? refusal)
    {
        Assert.Equal(says is null, refusal is null);
        Assert.Contains(says ?? "", refusal ?? "");
    }

    private static EmergencyInput Input(EmergencyInterval row) => new() { Intervals = [row], BasePoints = [new(row.Resource, Interval, 200, 900)] };

    private static string? Emergency(EmergencyInterval row, (decimal Mw, decimal Price)[] offer, params LoadRatioShare[] shares)
    {
        var input = Input(row);
        input.Offers.AddRange(offer.Select(point => new OfferPoint(row.Resource, Interval.Hour, point.Mw, point.Price)));
        input.Shares.AddRange(shares);
        return Refusal(() => EmergencySettlement.Settle(input, BuiltInRulebooks.Default));
    }

    private static string? Ruc(RucInput input) => Refusal(() => RucSettlement.Settle(input, BuiltInRulebooks.Default));

    /// <summary>Null when the tables are accepted.</summary>
    private static string? Refusal(Action settle) => Record.Exception(settle) is { } thrown ? Assert.IsType<RefusedException>(thrown).Message : null;
}
