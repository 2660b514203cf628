using Ercot.Compliance.Domain.CapacityTests;
using Ercot.Compliance.Domain.Evidence;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Reports.Documents;
using Ercot.Compliance.Reports.Evidence;

namespace Ercot.Compliance.Reports.CapacityTests;

/// <summary>Capacity tests as parts of the monthly report and of an explanation, and as a document of their own.</summary>
internal static class CapacitySections
{
    public const string Proposals = "RSTD and the time allowed as a share of the ramp time are one participant's proposals in a draft of 8.1.1.2.";

    public static byte[] Render(IReadOnlyList<JudgedTest> tests, string scope, Format format) => DocumentFile.Render(
        tests, all => new("Unannounced capacity tests", scope, [], [.. Results(all), .. ChartsOf(all)]) { Footer = scope }, format);

    /// <summary>Nothing in a month without a test.</summary>
    public static Block[] Monthly(IReadOnlyList<JudgedTest> tests) =>
        tests.Count == 0 ? [] : [new Heading("Unannounced capacity tests"), .. Results(tests), .. RstdList(tests), .. ChartsOf(tests)];

    public static Block[] Explained(IReadOnlyList<TestEvidence> tests) => tests.Count == 0 ? [] :
    [
        new Heading("Unannounced capacity tests"),
        .. Results([.. tests.Select(evidence => evidence.Test)]),
        .. tests.SelectMany(evidence => (Block[])
        [
            new Heading($"{evidence.Test.At.Clock()}  capacity-test/{evidence.Test.Result.Name()}", Sub: true),
            new Paragraph($"Rule {evidence.Test.Rule}. QSE {evidence.Test.Qse}."),
            .. Bullets.IfAny("Values applied", evidence.Parameters.Select(Wording.Of)),
            .. Bullets.IfAny("Facts", evidence.Facts.Select(Wording.Of)),
            .. Bullets.IfAny("Who was told", evidence.Notices.Select(Wording.Of)),
        ]),
        .. ChartsOf([.. tests.Select(evidence => evidence.Test)]),
    ];

    public static Table Missed(IEnumerable<MissedRstd> rows) => Table.Of(
        rows, ("QSE", row => row.Qse), ("Resource", row => row.Resource), ("At", row => row.At), ("RSTD MW", row => row.RstdMw),
        ("Achieved MW", row => row.AchievedMw));

    private static Block[] Results(IReadOnlyList<JudgedTest> tests) =>
    [
        .. tests.Any(test => test.AllowedPercent is not null) ? [new Paragraph(Proposals, Aside: true)] : Array.Empty<Block>(),
        new Listing(
            "Capacity tests",
            Table.Of(
                tests, ("QSE", test => test.Qse), ("Resource", test => test.Resource), ("At", test => test.At), ("Retest", test => test.Retest),
                ("HSL MW", test => test.HslMw), ("Tested MW", test => test.TestedHslMw), ("Result", test => test.Result),
                ("Flags", test => test.Flags.Count), ("Explanation", test => test.InFull())),
            "No capacity test is on record.")
        { ColumnsUnderRow = 1 },
    ];

    private static Block[] RstdList(IReadOnlyList<JudgedTest> tests) => tests.Any(test => test.Rstd is not null)
        ? [new Heading("Units that missed their RSTD"), new Listing("Missed RSTD", Missed(JudgedTests.MissedRstd(tests)))]
        : [];

    private static Block[] ChartsOf(IReadOnlyList<JudgedTest> tests)
    {
        List<Chart> charts =
        [
            .. from test in tests
               let drawing = TestChart.Of(test)
               where drawing is not null
               select new Chart(test.Resource, $"{(test.Retest ? "Retest" : "Test")} of {test.At.Clock()}: {test.Result.Name()}", drawing),
        ];
        return charts.Count == 0 ? [] : [new Charts("Output in capacity tests", TestChart.Legend, charts)];
    }
}
