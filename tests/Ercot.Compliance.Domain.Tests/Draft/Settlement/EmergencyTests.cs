using Ercot.Compliance.Domain.Draft.Settlement;
using Ercot.Compliance.Domain.Intake;

namespace Ercot.Compliance.Domain.Tests.Draft.Settlement;

public sealed class EmergencyTests
{
    private static readonly SettlementInterval Interval = new(OperatingHour.Containing(At("2024-07-16 14:00")), 1);
    private static readonly EmergencyInterval Row = new("UNIT_1", "QALPHA", Interval, EmergencyCause.Emergency, 100, 44, 22);

    [Fact]
    public void The_payment_is_the_weighted_offer_less_the_price_times_the_extra_energy()
    {
        var payment = Pay(Input(Row, (150, 300), (200, 600)));

        Assert.Equal([25, 30], payment.BasePoints.Select(point => point.Ebppr));
        Assert.Equal(
            (28.6364m, 45.8333m, 19, -126.09m), (Math.Round(payment.Ebpwapr!.Value, 4), Math.Round(payment.Aebp, 4), payment.Emre, payment.Emreamt));
    }

    [Theory]
    [InlineData("emergency", -152)]
    [InlineData("test", -152)]
    [InlineData("retest", 0)]
    public void A_test_is_paid_and_a_requested_retest_is_not(string cause, decimal amount) =>
        Assert.Equal(amount, Pay(Input(Row with { Cause = Names.Find<EmergencyCause>(cause)!.Value }, (200, 900))).Emreamt);

    [Theory]
    [InlineData(29.99, 44, -0.19)]
    [InlineData(30, 44, 0)]
    [InlineData(30.01, 44, 0)]
    [InlineData(20, 24.9, 0)]
    [InlineData(20, 25, 0)]
    [InlineData(20, 25.1, -1)]
    [InlineData(20, 50, -250)]
    [InlineData(20, 50.1, -250)]
    [InlineData(29.995, 26, -0.01)]
    public void Only_energy_above_the_earlier_Base_Point_and_within_the_instruction_is_paid_and_only_above_the_price(
        decimal price, decimal meteredMwh, decimal amount) =>
        Assert.Equal(amount, Pay(Input(Row with { Rtspp = price, RtmgMwh = meteredMwh }, (200, 900))).Emreamt);

    [Theory]
    [InlineData(100, 20)]
    [InlineData(200, 30)]
    [InlineData(300, 65)]
    public void Past_its_last_point_the_curve_continues_at_the_Mitigated_Offer_Cap(decimal ebp, decimal ebppr) =>
        Assert.Equal(ebppr, Pay(Input(Row with { MitigatedOfferCap = 100 }, (ebp, 900))).BasePoints[0].Ebppr);

    [Fact]
    public void With_no_offer_the_cap_is_the_price_and_the_proxy_curve_prices_only_a_what_if()
    {
        var input = Input(Row with { MitigatedOfferCap = 70, LslMw = 50, HslMw = 200, Wind = true }, (150, 900));
        input.Offers.Clear();

        Assert.Equal(70, Pay(input).Ebpwapr);
        Assert.InRange(EmergencySettlement.Settle(input, BuiltInRulebooks.Default, onProxy: true).Payments[0].Ebpwapr!.Value, -250, -249.99m);
    }

    [Fact]
    public void Below_the_first_point_of_the_offer_the_proxy_curve_gives_the_price() =>
        Assert.Equal((-249.99m + 20) / 2, Pay(Input(Row with { BpMw = 99, LslMw = 50, HslMw = 200 }, (100, 900))).Ebpwapr);

    [Theory]
    [InlineData("2024-07-16", 5000)]
    [InlineData("2024-07-17", 1000)]
    public void The_offer_cap_is_that_of_the_Operating_Day(string raisedOn, decimal cap)
    {
        var rulebook = RulebookYaml.Parse(
            $"name: mine\nextends: nodal\nparameters:\n  offer-cap: {{ unit: $/MWh, changes: [{{ from: {raisedOn}, value: 5000 }}] }}", "mine.yaml");

        var statement = EmergencySettlement.Settle(Input(Row with { LslMw = 100, HslMw = 250 }, (200, 900)), rulebook);

        Assert.Equal(cap, statement.Payments[0].ProxyCurve[^1].Price);
    }

    [Fact]
    public void What_is_missing_or_inconsistent_is_refused_by_name()
    {
        Assert.Contains("UNIT_1 in 2024-07-16 hour ending 15, interval 1 last 899 s", Refusal(Input(Row, (150, 300), (200, 599))));
        Assert.Contains("last 901 s", Refusal(Input(Row, (150, 300), (200, 601))));
        Assert.Contains("last 0 s", Refusal(Input(Row)));
        Assert.Contains("mitigated_offer_cap", Refusal(Input(Row, (200.1m, 900))));
        Assert.Contains("Expected lsl_mw and hsl_mw", Refusal(Input(Row with { BpMw = 99.9m }, (200, 900))));
        Assert.Contains(
            "falls from $40 at 200 MW to $39.99 at 210 MW", Altered(input => input.Offers.Add(new("unit_1", Interval.Hour, 210, 39.99m))));
        Assert.Contains("add up to 0.9999", Altered(input => input.Shares.Add(new("QALPHA", Interval, 0.9999m))));
        Assert.Contains("shares table has no row", Altered(input => input.Shares.Add(new("QALPHA", Interval with { Number = 2 }, 1))));
        Assert.Contains("given twice", Altered(input => input.Intervals.Add(Row)));
        Assert.Contains("no row for UNIT_2", Altered(input => input.BasePoints.Add(new("UNIT_2", Interval, 10, 900))));

        static string Altered(Action<EmergencyInput> alter)
        {
            var input = Input(Row, (200, 900));
            alter(input);
            return Refusal(input);
        }
    }

    [Fact]
    public void Payments_and_charges_add_up_to_zero_and_each_charge_is_within_a_cent_of_its_share()
    {
        var paid = 0m;
        foreach (var random in Enumerable.Range(0, 300).Select(seed => new Random(seed)))
        {
            var input = new EmergencyInput();
            foreach (var unit in Enumerable.Range(0, random.Next(1, 6)).Select(i => $"UNIT_{i}"))
            {
                var first = random.Next(1, 900);
                input.Intervals.Add(Row with { Resource = unit, Qse = $"Q{random.Next(3)}", RtmgMwh = Figure(90), MitigatedOfferCap = Figure(300) });
                input.BasePoints.AddRange([new(unit, Interval, Figure(400), first), new(unit, Interval, Figure(400), 900 - first)]);
                input.Offers.AddRange([new(unit, Interval.Hour, 0, Figure(30)), new(unit, Interval.Hour, 1 + Figure(300), 30 + Figure(90))]);
            }

            var loads = Enumerable.Range(0, random.Next(1, 12)).Select(_ => 1 + Figure(500)).ToList();
            input.Shares.AddRange(loads.Select((load, i) => new LoadRatioShare($"Q{i}", Interval, Math.Round(load / loads.Sum(), 10))));

            var statement = EmergencySettlement.Settle(input, BuiltInRulebooks.Default);

            var total = statement.Payments.Sum(payment => payment.Emreamt);
            Assert.Equal((total, -total), (statement.QseTotals.Sum(qse => qse.Emreamtqsetot), statement.Charges.Sum(charge => charge.Laemreamt)));
            Assert.All(statement.Charges, charge => Assert.InRange(charge.Laemreamt + (total * charge.Lrs), -0.01m, 0.01m));
            Assert.All(statement.Charges, charge => Assert.Equal(Math.Round(charge.Laemreamt, 2), charge.Laemreamt));
            paid += total;

            decimal Figure(int most) => random.Next(most * 100) / 100m;
        }

        Assert.True(paid < 0);
    }

    [Fact]
    public void Base_Points_of_zero_have_no_price_and_earn_nothing() =>
        Assert.True(Pay(Input(Row with { LslMw = 0, HslMw = 200 }, (0, 900))) is { Ebpwapr: null, Emreamt: 0 });

    [Fact]
    public void A_whole_offer_shows_no_proxy_curve() => Assert.Empty(Pay(Input(Row with { LslMw = 100, HslMw = 200 }, (200, 900))).ProxyCurve);

    [Fact]
    public void A_difference_is_ours_less_ERCOTs()
    {
        var input = Input(Row with { ErcotEmreamt = -150 }, (200, 900));
        input.Shares.Add(new("QALPHA", Interval, 1, 149));
        var statement = EmergencySettlement.Settle(input, BuiltInRulebooks.Default);

        Assert.Equal((-2, 3), (statement.Payments[0].Difference, statement.Charges[0].Difference));
    }

    [Fact]
    public void Payments_and_charges_are_in_order_of_time_and_then_of_name()
    {
        (string Name, SettlementInterval Interval)[] rows = [("A", Interval with { Number = 2 }), ("C", Interval), ("b", Interval)];
        var statement = EmergencySettlement.Settle(
            new()
            {
                Intervals = [.. rows.Select(row => Row with { Resource = row.Name, Interval = row.Interval, MitigatedOfferCap = 70 })],
                BasePoints = [.. rows.Select(row => new EmergencyBasePoint(row.Name, row.Interval, 200, 900))],
                Shares = [.. rows.Select(row => new LoadRatioShare(row.Name, row.Interval, row.Name == "A" ? 1 : 0.5m))],
            },
            BuiltInRulebooks.Default);

        Assert.Equal(["b", "C", "A"], statement.Payments.Select(payment => payment.Resource));
        Assert.Equal(["b", "C", "A"], statement.Charges.Select(charge => charge.Qse));
    }

    [Fact]
    public void Odd_cents_go_to_the_largest_remainders_and_on_a_tie_to_the_first()
    {
        Assert.Equal([0.10m, 0.31m, 0.59m], Money.Apportion(1, [0.102m, 0.307m, 0.591m]));
        Assert.Equal([3333.34m, 3333.33m, 3333.33m], Money.Apportion(10_000, [0.33333m, 0.33333m, 0.33333m]));
    }

    private static EmergencyInput Input(EmergencyInterval row, params (decimal Mw, decimal Seconds)[] basePoints) => new()
    {
        Intervals = [row],
        BasePoints = [.. basePoints.Select(point => new EmergencyBasePoint(row.Resource, Interval, point.Mw, point.Seconds))],
        Offers = [new(row.Resource, Interval.Hour, 200, 40), new(row.Resource, Interval.Hour, 100, 20)],
    };

    private static EmergencyPayment Pay(EmergencyInput input) => Assert.Single(EmergencySettlement.Settle(input, BuiltInRulebooks.Default).Payments);

    private static string Refusal(EmergencyInput input) => Assert.Throws<RefusedException>(() => Pay(input)).Message;
}
