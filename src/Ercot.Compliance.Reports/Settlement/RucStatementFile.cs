using Ercot.Compliance.Domain.Draft.Settlement;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Reports.Documents;
using static Ercot.Compliance.Reports.Settlement.StatementCells;

namespace Ercot.Compliance.Reports.Settlement;

internal static class RucStatementFile
{
    private const int SharePlaces = 6;

    public static byte[] Render(RucStatement statement, Format format) => DocumentFile.Render(statement, LayOut, format);

    private static Document LayOut(RucStatement statement) => new(
        "RUC capacity shortfall",
        $"Protocols 5.7.4.1.1, under the rulebook {statement.Rulebook}",
        [
            Particulars.Given(
                ("QSEs short", statement.Shortfalls.Where(row => row.Rucsf > 0).DistinctBy(row => row.Qse.Folded()).Count()),
                ("Late trades", statement.LateTrades.Count),
                Agreement([.. statement.Shortfalls.SelectMany(row => new[] { row.RucsfDifference, Shown(row.RucsfrsDifference, SharePlaces) })]),
                ("No position given", statement.Counterparties.Count == 0 ? null : Say.List(statement.Counterparties))),
            new Paragraph($"Shares are among the QSEs with a position. RTAML is in MWh and the rest in MW. {Legend}", Aside: true),
        ],
        [.. Shortfalls(statement.Shortfalls), .. Exceptions(statement)])
    {
        Footer = "RUC capacity shortfall: a recomputation, not ERCOT's statement",
    };

    private static Block[] Shortfalls(IReadOnlyList<RucShortfall> rows) =>
    [
        new Heading("Shortfalls and shares"),
        ByQse(
            "shares", rows, ("RUCSF", row => row.Rucsf), ("ERCOT RUCSF", row => row.ErcotRucsf), ("RUCSF difference", row => row.RucsfDifference),
            ("RUCSFTOT", row => row.Rucsftot), ("RUCSFRS", row => Shown(row.Rucsfrs, SharePlaces)), ("ERCOT RUCSFRS", row => row.ErcotRucsfrs),
            ("RUCSFRS difference", row => Shown(row.RucsfrsDifference, SharePlaces))),
        new Heading("Load against capacity"),
        ByQse(
            "load", rows, ("RTAML", row => row.Rtaml), ("RTDCEXP", row => row.Rtdcexp), ("RUCCAPSNAP", row => row.Ruccapsnap),
            ("RUCCAPADJ", row => row.Ruccapadj), ("RUCSFSNAP", row => row.Rucsfsnap), ("RUCSFADJ", row => row.Rucsfadj),
            ("RUCCAPCREDIT", row => row.Ruccapcredit)),
        new Heading("Resources and DC Ties"),
        ByQse(
            "capacity", rows, ("HASLSNAP", row => row.Haslsnap), ("HASLADJ", row => row.Hasladj), ("DCIMPSNAP", row => row.Dcimpsnap),
            ("DCIMPADJ", row => row.Dcimpadj)),
        new Heading("Purchases and sales"),
        ByQse(
            "purchases", rows, ("RUCCP", row => row.Ruccp), ("RUCCS", row => row.Ruccs), ("DAEP", row => row.Daep), ("DAES", row => row.Daes),
            ("RTQQEP", row => row.Rtqqep), ("RTQQES", row => row.Rtqqes)),
    ];

    private static Block[] Exceptions(RucStatement statement) =>
    [
        new Heading("Credits under paragraphs (1) to (4)"),
        new Listing("credits", Table.Of(
            statement.Credits, ("Interval", row => Name(row.Interval)), ("QSE", row => row.Qse), ("Resource or tie", row => row.Name),
            ("Rule", row => row.Rule), ("Snapshot MW", row => row.SnapMw), ("Adjusted MW", row => row.AdjMw))),
        new Heading("Trades left out for missing the deadline"),
        new Listing("late-trades", Table.Of(
            statement.LateTrades, ("Trade", row => row.Trade), ("Kind", row => row.Kind), ("Buyer", row => row.Buyer), ("Seller", row => row.Seller),
            ("MW", row => row.Mw), ("Submitted", row => row.SubmittedAt), ("Due before", row => row.Deadline),
            ("For", row => $"For {(row.Interval is { } number ? $"interval {number} of " : "")}the hour from {row.HourStart.Iso()}.")))
        {
            ColumnsUnderRow = 1,
        },
    ];

    private static Listing ByQse(string name, IEnumerable<RucShortfall> rows, params (string, Func<RucShortfall, object?>)[] columns) =>
        new(name, Table.Of(rows, [("Interval", row => Name(row.Interval)), ("QSE", row => row.Qse), .. columns]));
}
