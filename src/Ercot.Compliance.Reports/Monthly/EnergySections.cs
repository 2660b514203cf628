using Ercot.Compliance.Domain.InForce.EnergyDeployment;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;
using Ercot.Compliance.Reports.Documents;
using Ercot.Compliance.Reports.Typesetting;

namespace Ercot.Compliance.Reports.Monthly;

/// <summary>Energy deployment performance in the monthly report.</summary>
internal static class EnergySections
{
    public static Block[] Of(IReadOnlyList<EnergyMonth> rows, bool open) =>
    [
        new Heading(open ? "Energy deployment performance so far" : "Energy deployment performance"),
        new Listing(
            "Energy deployment",
            Table.Of(
                rows, ("QSE", row => row.Qse), ("Resource", row => row.Resource), ("Metric", row => row.Metric),
                ("Scored", row => row.ScoredIntervals), ("Passed", row => row.PassedIntervals), ("Passed %", row => row.Percent),
                ("Required %", row => row.RequiredPercent), ("Result", row => row.IsUncertain() ? new Uncertain(row.Result) : row.Result),
                ("Coverage %", row => row.CoveragePercent), ("Certain", row => row.Certain), ("Explanation", row => row.Explanation),
                ("Rule", row => row.Rule)),
            "No generator, controllable load or storage had telemetry or an active service.")
        { ColumnsUnderRow = 2 },
        .. Bands([.. rows.Where(row => row.MwBands.Intervals > 0)]),
    ];

    public static string Summary(IReadOnlyList<EnergyMonth> rows) => rows.Count == 0
        ? "No Resource was measured"
        : $"{Say.Count(rows.Count, "Resource")}: {Count(rows, Result.Pass, "passed")}, {Count(rows, Result.Fail, "failed")}, "
          + Count(rows, Result.NotAssessed, "not assessed");

    public static Block[] Caution(IReadOnlyList<EnergyMonth> rows) =>
        rows.SelectMany(row => row.Unconfirmed).Distinct().Order().ToList() is { Count: > 0 } unconfirmed
            ?
            [
                new Callout(
                    "Some thresholds are unconfirmed.",
                    $"The energy deployment results rest on {Say.List(unconfirmed.Select(Names.Name))}, which ERCOT posts outside the Protocols. "
                    + "Check them against that posting, and set them in a rulebook of your own."),
            ]
            : [];

    private static string Count(IReadOnlyList<EnergyMonth> rows, Result result, string verb) => $"{rows.Count(row => row.Result == result):N0} {verb}"
        + (rows.Count(row => row.Result == result && row.IsUncertain()) is > 0 and var uncertain ? $" ({uncertain:N0} uncertain)" : "");

    private static Block[] Bands(List<EnergyMonth> rows)
    {
        if (rows.Count == 0)
        {
            return [];
        }

        var (low, high) = (Say.Number(rows[0].MwBands.LowEdge), Say.Number(rows[0].MwBands.HighEdge));
        return
        [
            new Heading("Size of the errors"),
            new Paragraph("The share of intervals, in percent, with an error of each size. A set point of zero gives no percentage.", Aside: true),
            new Listing("Error bands", Shares(
                rows, row => (row.PercentBands, row.MwBands), ("Mean MW", row => row.MeanErrorMw), ("Largest MW", row => row.LargestErrorMw))),
            new Heading("Size of the errors with a Regulation award"),
            new Listing(
                "Regulation error bands",
                Shares(
                    rows.FindAll(row => row.RegulationMwBands.Intervals > 0), row => (row.RegulationPercentBands, row.RegulationMwBands),
                    ("Intervals", row => row.RegulationMwBands.Intervals)),
                "Not assessed: no measured interval has regulation_awarded in its telemetry."),
        ];

        Table Shares(
            List<EnergyMonth> months, Func<EnergyMonth, (ErrorBands Percent, ErrorBands Mw)> bands,
            params (string, Func<EnergyMonth, object?>)[] more) => Table.Of(
            months,
            [
                ("QSE", row => row.Qse), ("Resource", row => row.Resource),
                ($"Under {low}%", row => bands(row).Percent.Under), ($"{low} to {high}%", row => bands(row).Percent.Between),
                ($"Over {high}%", row => bands(row).Percent.Over), ($"Under {low} MW", row => bands(row).Mw.Under),
                ($"{low} to {high} MW", row => bands(row).Mw.Between), ($"Over {high} MW", row => bands(row).Mw.Over), .. more,
            ]);
    }
}
