using Ercot.Compliance.Domain.Draft.Settlement;
using Ercot.Compliance.Reports.Documents;
using static Ercot.Compliance.Reports.Settlement.StatementCells;

namespace Ercot.Compliance.Reports.Settlement;

internal static class EmergencyStatementFile
{
    public static byte[] Render(EmergencyStatement statement, Format format) => DocumentFile.Render(statement, LayOut, format);

    private static Document LayOut(EmergencyStatement statement) => new(
        "Emergency energy payments",
        $"Protocols 6.6.9, under the rulebook {statement.Rulebook}",
        [
            .. statement.PricedOnProxy
                ? [new Callout("What if.", "Prices are from the proxy curves, which 6.6.9 does not pay on.")] : Array.Empty<Block>(),
            Particulars.Given(
                ("Payments", Dollars(statement.Payments.Sum(row => row.Emreamt))),
                ("Charges", statement.Charges.Count == 0 ? null : Dollars(statement.Charges.Sum(row => row.Laemreamt))),
                Agreement([.. statement.Payments.Select(row => row.Difference), .. statement.Charges.Select(row => row.Difference)])),
            new Paragraph($"A payment is negative, and a retest that the QSE asked for earns nothing. {Legend}", Aside: true),
        ],
        [.. Payments(statement), .. Workings(statement.Payments), .. Charges(statement)])
    {
        Footer = "Emergency energy payments: a recomputation, not ERCOT's statement",
    };

    private static Block[] Payments(EmergencyStatement statement) =>
    [
        new Heading("Payments"),
        new Listing("payments", Table.Of(
            statement.Payments, ("Interval", row => Name(row.Interval)), ("Resource", row => row.Resource), ("QSE", row => row.Qse),
            ("Cause", row => row.Cause), ("EMREPR", row => Shown(row.Emrepr)), ("EMRE", row => Shown(row.Emre)), ("EMREAMT", row => row.Emreamt),
            ("ERCOT", row => row.ErcotEmreamt), ("Difference", row => row.Difference))),
        new Heading("QSE totals"),
        new Listing("qse-totals", Table.Of(
            statement.QseTotals, ("Interval", row => Name(row.Interval)), ("QSE", row => row.Qse), ("EMREAMTQSETOT", row => row.Emreamtqsetot))),
    ];

    private static Block[] Workings(IReadOnlyList<EmergencyPayment> payments) =>
    [
        new Heading("Price and energy"),
        new Listing("price-and-energy", Table.Of(
            payments, ("Interval", row => Name(row.Interval)), ("Resource", row => row.Resource), ("EBPWAPR", row => Shown(row.Ebpwapr)),
            ("RTSPP", row => row.Rtspp), ("AEBP", row => Shown(row.Aebp)), ("RTMG", row => row.Rtmg), ("BP", row => row.Bp))),
        new Heading("Emergency Base Points"),
        new Listing("base-points", Table.Of(
            payments.SelectMany(row => row.BasePoints, (row, point) => (row.Interval, row.Resource, Point: point)),
            ("Interval", row => Name(row.Interval)), ("Resource", row => row.Resource), ("EBP", row => row.Point.Ebp),
            ("TLMP", row => row.Point.Tlmp), ("EBPPR", row => Shown(row.Point.Ebppr)))),
        new Heading("Proxy offer curves"),
        new Listing("proxy-curves", Table.Of(
            payments.SelectMany(row => row.ProxyCurve, (row, point) => (row.Interval, row.Resource, Point: point)),
            ("Interval", row => Name(row.Interval)), ("Resource", row => row.Resource), ("MW", row => row.Point.Mw),
            ("Price", row => row.Point.Price))),
    ];

    private static Block[] Charges(EmergencyStatement statement) =>
    [
        new Heading("Charges by Load Ratio Share"),
        new Listing(
            "charges",
            Table.Of(
                statement.Charges, ("Interval", row => Name(row.Interval)), ("QSE", row => row.Qse), ("EMREAMTTOT", row => row.Emreamttot),
                ("LRS", row => row.Lrs), ("LAEMREAMT", row => row.Laemreamt), ("ERCOT", row => row.ErcotLaemreamt),
                ("Difference", row => row.Difference)),
            "Not worked out: no load-ratio-shares table was given."),
    ];

    private static string Dollars(decimal amount) => $"{(amount < 0 ? "-" : "")}${Math.Abs(amount):N2}";
}
