using Ercot.Compliance.Domain.Draft.Settlement;
using Ercot.Compliance.Domain.Intake;

namespace Ercot.Compliance.Domain.Tests.Draft.Settlement;

public sealed class RucTests
{
    private static readonly OperatingHour Hour = OperatingHour.Containing(At("2024-07-16 16:00"));
    private static readonly SettlementInterval Interval = new(Hour, 3);
    private static readonly RucPosition Position = new("A", Interval, 50);
    private static readonly RucResource Unit = new("A", "UNIT_1", Hour, 150, 140);
    private static readonly Trade Purchase = new("T1", TradeKind.Capacity, "A", "C", Hour, null, 20, At("2024-07-15 10:00"));

    [Fact]
    public void The_shortfall_is_the_larger_of_snapshot_and_adjustment_less_earlier_credits()
    {
        var statement = Settle(new()
        {
            Positions = [Position, new("B", Interval, 25) { DaepMw = 70, RuccapcreditMw = 10 }],
            Resources = [Unit],
            Trades = [Purchase, Purchase with { Id = "T2", Kind = TradeKind.Energy, Buyer = "b", Mw = 10 }],
        });

        Assert.Equal(
            [(30, 40, 40, 0.8m), (20m, 20m, 10m, 0.2m)], statement.Shortfalls.Select(row => (row.Rucsfsnap, row.Rucsfadj, row.Rucsf, row.Rucsfrs)));
        Assert.Equal(["C"], statement.Counterparties);
    }

    [Fact]
    public void Sales_and_exports_count_against_a_QSE_and_its_Settlement_Points_are_added_up() => Assert.Equal(200 + 40 + 7 + 3 + 20, Short(new()
    {
        Positions =
        [
            Position with { SettlementPoint = "LZ_NORTH", RtdcexpMw = 7 }, Position with { SettlementPoint = "LZ_WEST", RtamlMwh = 10, DaesMw = 3 },
        ],
        Trades = [Purchase with { Buyer = "C", Seller = "A" }, Purchase with { Id = "T2", Interval = 2 }],
    }));

    [Theory]
    [InlineData("2024-07-16", "2024-07-17 14:29", true)]
    [InlineData("2024-07-16", "2024-07-17 14:30", false)]
    [InlineData("2024-07-16", "2024-07-17 14:31", false)]
    [InlineData("2024-03-09", "2024-03-10 14:29", true)]
    [InlineData("2024-03-09", "2024-03-10 14:30", false)]
    [InlineData("2024-11-02", "2024-11-03 14:29", true)]
    [InlineData("2024-11-02", "2024-11-03 14:30", false)]
    public void A_trade_counts_only_if_submitted_before_1430_on_the_next_day(string day, string submitted, bool counts)
    {
        var hour = OperatingHour.Containing(At($"{day} 23:00"));

        var statement = Settle(
            new() { Positions = [new("A", new(hour, 4), 50)], Trades = [Purchase with { Hour = hour, SubmittedAt = At(submitted) }] });

        Assert.Equal(counts ? (180, 0) : (200m, 1), (statement.Shortfalls[0].Rucsf, statement.LateTrades.Count));
    }

    [Fact]
    public void Wind_counts_for_its_HSL_before_the_RUC() =>
        Assert.Equal(25, Short(new() { Positions = [Position], Resources = [Unit with { WindHslMw = 175 }] }));

    [Theory]
    [InlineData("13:59", 60)]
    [InlineData("14:00", 10)]
    [InlineData("16:00", 10)]
    [InlineData("16:01", 60)]
    public void A_unit_decommitted_in_the_two_hours_before_the_Operating_Hour_keeps_its_earlier_HASL(string time, decimal shortfall) => Assert.Equal(
        shortfall, Short(new() { Positions = [Position], Resources = [Unit with { Decommitment = new(At($"2024-07-16 {time}"), 190) }] }));

    [Theory]
    [InlineData("14:29", false)]
    [InlineData("14:30", true)]
    [InlineData("16:30", true)]
    [InlineData("16:31", false)]
    public void A_Forced_Outage_in_the_two_hours_before_the_interval_keeps_the_snapshot_of_a_unit_or_a_DC_Tie(string time, bool credited)
    {
        var at = At($"2024-07-16 {time}");

        var statement = Settle(new()
        {
            Positions = [Position],
            Resources = [Unit with { HasladjMw = 0, ForcedOutageAt = at }],
            DcImports = [new("A", "DC_N", Interval, 30, 0) { ForcedOutageAt = at }],
        });

        Assert.Equal(credited ? 20 : 200, statement.Shortfalls[0].Rucsf);
        Assert.Equal(credited ? [CreditRule.ForcedOutage, CreditRule.DcTieOutage] : [], statement.Credits.Select(credit => credit.Rule!.Value));
    }

    [Fact]
    public void What_is_missing_or_repeated_is_refused_by_name()
    {
        Assert.Contains("no row for B", Refusal(new() { Positions = [Position], Resources = [Unit with { Qse = "B" }] }));
        Assert.Contains("no row for B or for C", Refusal(new() { Positions = [Position], Trades = [Purchase with { Buyer = "B" }] }));
        Assert.Contains("Trade T1 in", Refusal(new() { Positions = [Position], Trades = [Purchase, Purchase with { Interval = 3 }] }));
        Assert.Contains(
            "B has no row for 2024-07-16 hour ending 17, interval 3", Refusal(new() { Positions = [Position, new("B", new(Hour, 1), 5)] }));
        Assert.Throws<RefusedException>(() => RucSettlement.Settle(new() { Positions = [Position] }, BuiltInRulebooks.Find("nodal-2026")!));

        static string Refusal(RucInput input) => Assert.Throws<RefusedException>(() => Settle(input)).Message;
    }

    [Fact]
    public void Shares_add_up_to_one_or_are_all_zero_when_nobody_is_short()
    {
        HashSet<decimal> sums = [];
        foreach (var random in Enumerable.Range(0, 300).Select(seed => new Random(seed)))
        {
            var qses = Enumerable.Range(0, random.Next(1, 8)).Select(i => $"Q{i}").ToList();
            var rows = Settle(new()
            {
                Positions = qses.ConvertAll(qse => new RucPosition(qse, Interval, Figure(100)) { DaepMw = Figure(200), RuccapcreditMw = Figure(20) }),
                Resources = qses.ConvertAll(qse => new RucResource(qse, qse, Hour, Figure(300), Figure(300))),
                Trades = [.. qses.Skip(1).Select(qse => Purchase with { Id = qse, Buyer = qse, Seller = qses[0], Mw = Figure(30) })],
            }).Shortfalls;

            var sum = Math.Round(rows.Sum(row => row.Rucsfrs), 20);
            Assert.Equal(rows.Any(row => row.Rucsf > 0) ? 1 : 0, sum);
            Assert.All(rows, row => Assert.InRange(row.Rucsfrs, 0, 1));
            sums.Add(sum);

            decimal Figure(int most) => random.Next(most * 10) / 10m;
        }

        Assert.Equal([0, 1], sums.Order());
    }

    [Fact]
    public void Every_figure_of_a_position_is_summed_over_its_Settlement_Points_and_energy_sold_counts_against_it()
    {
        var point = Position with { RtdcexpMw = 7, DaepMw = 30, DaesMw = 3, RuccapcreditMw = 11 };

        Assert.Equal((2 * (200 + 7 - 30 + 3 - 11)) + 20, Short(new()
        {
            Positions = [point with { SettlementPoint = "LZ_NORTH" }, point with { SettlementPoint = "LZ_WEST" }],
            Trades = [Purchase with { Kind = TradeKind.Energy, Buyer = "C", Seller = "A" }],
        }));
    }

    [Fact]
    public void A_difference_is_ours_less_ERCOTs() => Assert.True(
        Settle(new() { Positions = [Position with { ErcotRucsfMw = 190, ErcotRucsfrs = 0.9m }] }).Shortfalls
            is [{ RucsfDifference: 10, RucsfrsDifference: 0.1m }]);

    [Fact]
    public void An_outage_that_took_nothing_earns_no_credit() =>
        Assert.Empty(Settle(new() { Positions = [Position], Resources = [Unit with { HasladjMw = 150, ForcedOutageAt = Hour.Start }] }).Credits);

    [Fact]
    public void Shortfalls_and_late_trades_are_in_order_of_time_and_counterparties_of_name()
    {
        var late = Purchase with { Id = "T4", SubmittedAt = At("2024-07-20") };
        var statement = Settle(new()
        {
            Positions = [Position, Position with { Interval = new(Hour, 1) }],
            Trades = [late with { Id = "T3", Hour = new(Hour.Number + 1) }, late, Purchase, Purchase with { Id = "T2", Seller = "b" }],
        });

        Assert.Equal([1, 3], statement.Shortfalls.Select(row => row.Interval.Number));
        Assert.Equal(["T4", "T3"], statement.LateTrades.Select(row => row.Trade));
        Assert.Equal(["b", "C"], statement.Counterparties);
    }

    private static RucStatement Settle(RucInput input) => RucSettlement.Settle(input, BuiltInRulebooks.Default);

    private static decimal Short(RucInput input) => Assert.Single(Settle(input).Shortfalls).Rucsf;
}
