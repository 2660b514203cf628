using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.Reporting;

/// <summary>A report's line for each QSE.</summary>
internal static class QseSummaries
{
    public static List<QseSummary> Of(MonthlyReport market, List<string> qseOfEachResource)
    {
        // A QSE that lost its last Resource during the month still has that Resource's earlier rows.
        var qses = qseOfEachResource
            .Concat(market.Regulation.Select(row => row.Qse))
            .Concat(market.Dispatch.Qses())
            .Concat(market.Rrs.Concat(market.Nonspin).Concat(market.Ecrs ?? []).Select(row => row.Qse))
            .Concat(market.CapacityTests.Select(row => row.Qse))
            .Concat(market.Incidents.Concat(market.Warnings).Concat(market.Disqualifications).Select(row => row.Qse));
        return
        [
            .. from qse in qses.Distinct(StringComparer.OrdinalIgnoreCase).Order(StringComparer.OrdinalIgnoreCase)
               let own = market.For(qse)
               select new QseSummary(
                   qse, qseOfEachResource.Count(other => string.Equals(other, qse, StringComparison.OrdinalIgnoreCase)),
                   own.Regulation.Count(row => row.Result == Result.Pass), own.Regulation.Count(row => row.Result == Result.Fail),
                   own.Rrs.Count, own.Rrs.Count(row => row.Result == Result.Fail),
                   own.Nonspin.Count, own.Nonspin.Count(row => row.Result == Result.Fail),
                   own.Incidents.Count, own.Disqualifications.Count),
        ];
    }
}
