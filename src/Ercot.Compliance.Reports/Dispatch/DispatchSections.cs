using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Reports.Documents;

namespace Ercot.Compliance.Reports.Dispatch;

/// <summary>The tables of the dispatch checks, for the monthly report and for a review by itself.</summary>
internal static class DispatchSections
{
    /// <summary>Nothing for a month with nothing to show: most ledgers hold none of ERCOT's files.</summary>
    public static IEnumerable<Block> Of(DispatchMonth month) =>
        month is { Findings.Count: 0, Screening.Count: 0 } ? [] : [.. Findings(month.Findings), .. Screening(month.Screening)];

    public static Block[] Findings(IReadOnlyList<DispatchFinding> rows) =>
    [
        new Heading("Dispatch findings"),
        new Listing(
            "Dispatch findings",
            Table.Of(
                rows, ("QSE", row => QseParts.InWords(row.Qse)), ("Resource", row => row.Resource), ("Check", row => row.Check.Title()),
                ("Product", row => row.Product?.Title()), ("Count", row => row.Count), ("Largest MW", row => row.LargestMw),
                ("Explanation", row => row.Explanation), ("Unit", row => row.Unit), ("First", row => row.First), ("Last", row => row.Last),
                ("Rule", row => row.Rule), ("Source", row => $"{row.File}, line {row.Line}")),
            "No findings.")
        { ColumnsUnderRow = 6 },
    ];

    public static Block[] Screening(IReadOnlyList<ScreeningEstimate> rows) => rows.Count == 0 ? [] :
    [
        new Heading("Screening estimates"),
        new Paragraph(ScreeningEstimate.Caution, Aside: true),
        new Listing(
            "Screening estimates",
            Table.Of(
                rows, ("QSE", row => QseParts.InWords(row.Qse)), ("Resource", row => row.Resource), ("Month", row => row.Month),
                ("Scored runs", row => row.Scored), ("Within %", row => row.WithinPercent), ("Mean error MW", row => row.MeanErrorMw),
                ("Indication", row => row.Indication), ("Explanation", Explain)))
        { ColumnsUnderRow = 1 },
    ];

    public static Block[] Checks(IReadOnlyList<CheckTally> rows) =>
    [
        new Heading("Checks"),
        new Listing(
            "Checks",
            Table.Of(
                rows, ("Check", row => row.Check.Title()), ("Rule", row => row.Rule), ("Unit", row => row.Unit), ("Assessed", row => row.Assessed),
                ("Flagged", row => row.Assessed == 0 ? null : row.Flagged),
                ("Explanation", row => row.Needs is null ? "" : $"Not assessed. It needs {row.Needs}.")))
        { ColumnsUnderRow = 1 },
    ];

    public static Block[] Services(IReadOnlyList<Provision> rows) =>
    [
        new Heading("Services carried or awarded"),
        new Listing(
            "Services",
            Table.Of(
                rows, ("QSE", row => QseParts.InWords(row.Qse)), ("Resource", row => row.Resource), ("File", row => row.Disclosure),
                ("Product", row => row.Product.Title()), ("First day", row => row.FirstDay), ("Last day", row => row.LastDay),
                ("Hours", row => row.Hours), ("Most MW", row => row.MostMw))),
    ];

    /// <summary>It carries the label, since CSV and workbooks leave out the paragraph above the table.</summary>
    private static string Explain(ScreeningEstimate row) =>
        "Screening estimate. "
        + (row.LargestErrorMw is { } largest
            ? $"{row.Within:N0} within {row.MarkInWords()}, where {Say.Number(row.RequiredPercent)}% should be; "
              + $"largest error {Kilowatts.Said(largest)}. "
            : "")
        + $"Of {Say.Count(row.Runs, "run")}, left out: {row.LeftOutOnTest:N0} ONTEST, {row.LeftOutOther:N0} other.";
}
