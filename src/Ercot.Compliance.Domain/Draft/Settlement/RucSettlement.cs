using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Domain.Draft.Settlement;

/// <summary>Each QSE's RUC capacity shortfall and its ratio share: 4.4.1, 4.4.2 and 5.7.4.1.1.</summary>
internal static class RucSettlement
{
    public static RucStatement Settle(RucInput input, Rulebook rulebook)
    {
        rulebook.RequireSettlement();
        var faults = new FaultList();
        RucChecks.Check(input, faults);
        faults.ThrowIfAny();

        var timely = input.Trades.ToLookup(trade => trade.SubmittedAt < TradeDeadline(trade.Hour.OperatingDay, rulebook));
        var trades = timely[true].SelectMany(trade => trade.Intervals(), (trade, interval) => (trade, interval)).ToList();
        var bought = trades.ToLookup(each => (each.trade.Buyer.Folded(), each.interval, each.trade.Kind), each => each.trade.Mw);
        var sold = trades.ToLookup(each => (each.trade.Seller.Folded(), each.interval, each.trade.Kind), each => each.trade.Mw);
        var resources = input.Resources.ToLookup(row => (row.Qse.Folded(), row.Hour));
        var imports = input.DcImports.ToLookup(row => (row.Qse.Folded(), row.Interval));
        List<RucCredit> applied = [];
        List<RucShortfall> shortfalls = [];
        foreach (var rows in input.Positions.OrderBy(row => row.Interval.Start).ThenBy(row => row.Qse, StringComparer.OrdinalIgnoreCase)
            .GroupBy(row => (row.Qse.Folded(), row.Interval)))
        {
            var (qse, interval) = rows.Key;
            var credits = new RucCredits(interval, rulebook);
            var (units, ties) = (resources[(qse, interval.Hour)].Select(credits.For).ToList(), imports[rows.Key].Select(credits.For).ToList());
            applied.AddRange(units.Concat(ties).Where(credit => credit.Rule is not null));
            shortfalls.Add(new(rows.First().Qse, interval)
            {
                Rtaml = rows.Sum(row => row.RtamlMwh),
                Rtdcexp = rows.Sum(row => row.RtdcexpMw),
                Haslsnap = units.Sum(unit => unit.SnapMw),
                Hasladj = units.Sum(unit => unit.AdjMw),
                Ruccp = bought[(qse, interval, TradeKind.Capacity)].Sum(),
                Ruccs = sold[(qse, interval, TradeKind.Capacity)].Sum(),
                Daep = rows.Sum(row => row.DaepMw),
                Daes = rows.Sum(row => row.DaesMw),
                Rtqqep = bought[(qse, interval, TradeKind.Energy)].Sum(),
                Rtqqes = sold[(qse, interval, TradeKind.Energy)].Sum(),
                Dcimpsnap = ties.Sum(tie => tie.SnapMw),
                Dcimpadj = ties.Sum(tie => tie.AdjMw),
                Ruccapcredit = rows.Sum(row => row.RuccapcreditMw),
                ErcotRucsf = rows.Max(row => row.ErcotRucsfMw),
                ErcotRucsfrs = rows.Max(row => row.ErcotRucsfrs),
            });
        }

        var totals = shortfalls.GroupBy(row => row.Interval).ToDictionary(rows => rows.Key, rows => rows.Sum(row => row.Rucsf));
        var late = timely[false].OrderBy(trade => trade.Hour.Number).Select(trade => new LateTrade(
            trade.Id, trade.Kind, trade.Buyer, trade.Seller, trade.Hour.Start, trade.Interval, trade.Mw, trade.SubmittedAt,
            TradeDeadline(trade.Hour.OperatingDay, rulebook)));
        var counterparties = timely[true].SelectMany(trade => new[] { trade.Buyer, trade.Seller })
            .Except(input.Positions.Select(row => row.Qse), StringComparer.OrdinalIgnoreCase).Order(StringComparer.OrdinalIgnoreCase);
        return new(
            rulebook.Name, shortfalls.ConvertAll(row => row with { Rucsftot = totals[row.Interval] }), applied, [.. late], [.. counterparties]);
    }

    /// <summary>By the clock on the wall, so a clock change on the next day does not move it.</summary>
    private static Instant TradeDeadline(LocalDate operatingDay, Rulebook rulebook) => operatingDay.PlusDays(1).AtMidnight()
        .PlusMinutes(rulebook.On(operatingDay, Setting.TradeDeadlineMinutes).Whole()).InZoneLeniently(Central.Zone).ToInstant();
}
