using Ercot.Compliance.Domain.Intake;

namespace Ercot.Compliance.Domain.Draft.Settlement;

/// <summary>What the RUC tables must hold, taken together, so that no QSE's load or capacity is taken for zero or counted twice.</summary>
internal static class RucChecks
{
    public static void Check(RucInput input, FaultList faults)
    {
        faults.RefuseRepeats(input.Positions, row => $"{row.Qse}{(row.SettlementPoint is { } point ? $" at {point}" : "")} in {row.Interval}");
        faults.RefuseRepeats(input.Resources, row => $"{row.Resource} in {row.Hour}");
        faults.RefuseRepeats(input.DcImports, row => $"The import of {row.Qse} through {row.DcTie} in {row.Interval}");
        faults.RefuseRepeats(
            input.Trades.SelectMany(trade => trade.Intervals(), (trade, interval) => trade with { Interval = interval.Number }),
            trade => $"Trade {trade.Id} in {trade.Intervals().Single()}");

        var positions = input.Positions.ToLookup(row => (row.Qse.Folded(), row.Interval));
        var intervals = input.Positions.DistinctBy(row => row.Interval).ToList();
        var qses = input.Positions.Select(row => row.Qse).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var (row, qse) in intervals.SelectMany(_ => qses, (row, qse) => (row, qse)))
        {
            if (!positions.Contains((qse.Folded(), row.Interval)))
            {
                faults.Refuse(row, null, $"{qse} has no row for {row.Interval}, so the shares of that interval cannot be known.");
            }
        }

        foreach (var rows in positions.Where(rows => Disagree(rows, row => row.ErcotRucsfMw) || Disagree(rows, row => row.ErcotRucsfrs)))
        {
            faults.Refuse(rows.Last(), null, $"The rows of {rows.First().Qse} in {rows.Key.Interval} give different figures of ERCOT's.");
        }

        IEnumerable<(SettlementRow Row, string Qse)> owned =
            [.. input.Resources.Select(row => (row, row.Qse)), .. input.DcImports.Select(row => (row, row.Qse))];
        foreach (var (row, qse) in owned.Where(each => !qses.Contains(each.Qse)).DistinctBy(each => each.Qse))
        {
            faults.Refuse(row, "qse", $"The ruc-positions table has no row for {qse}.");
        }

        foreach (var trade in input.Trades.Where(trade => !qses.Contains(trade.Buyer) && !qses.Contains(trade.Seller)))
        {
            faults.Refuse(trade, null, $"The ruc-positions table has no row for {trade.Buyer} or for {trade.Seller}.");
        }
    }

    private static bool Disagree(IEnumerable<RucPosition> rows, Func<RucPosition, decimal?> figure) => rows.Min(figure) != rows.Max(figure);
}
