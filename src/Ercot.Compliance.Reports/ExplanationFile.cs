using Ercot.Compliance.Domain.Evidence;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Reports.CapacityTests;
using Ercot.Compliance.Reports.Documents;
using Ercot.Compliance.Reports.Evidence;

namespace Ercot.Compliance.Reports;

internal static class ExplanationFile
{
    public static byte[] Render(Explanation explanation, Format format) => DocumentFile.Render(explanation, LayOut, format);

    private static Document LayOut(Explanation explanation)
    {
        var tables = new EvidenceTables(explanation);
        var known = explanation.KnownAt is { } at ? $", as known at {at.Clock()}" : "";
        return new(
            $"Qualification evidence: {explanation.Resource}", $"As of {explanation.AsOf.Iso()}{known}",
            [new Heading("Where it stands"), States(explanation), new Heading("Basis"), Basis(explanation)],
            [
                .. Bullets.IfAny("Registration and changes of QSE", explanation.Identity.Select(Wording.Of)),
                .. explanation.Services.SelectMany(Entries),
                .. CapacitySections.Explained(explanation.CapacityTests),
                .. Section("Withdrawn facts", "Voided, and so behind no entry", [.. explanation.Withdrawn.Select(Wording.Of)]),
                new Heading("Source files and their SHA-256"),
                new Listing("Files", tables.Files(), "No fact came from a file.") { ColumnsUnderRow = 1 },
                .. Section(
                    "Readings", "The rulebook's choices where the Protocols are silent or disagree with themselves",
                    [.. explanation.Readings.Select(reading => new Bullet($"{reading.Paragraph}: {reading.Text}"))]),
            ])
        {
            Footer = $"As of {explanation.AsOf.Iso()}. Rulebook {explanation.Rulebook}, ledger position {explanation.LedgerPosition}. "
                + $"{explanation.Resource}.",
            Data = tables.All(),
        };
    }

    private static Listing States(Explanation explanation) => new(
        "States",
        Table.Of(
            explanation.Services, ("Service", row => row.Service), ("State", row => row.State), ("Valid through", row => row.ValidThrough),
            ("Explanation", row => row.Explanation)))
    { ColumnsUnderRow = 1 };

    private static Particulars Basis(Explanation explanation) => Particulars.Given(
        ("Resource", explanation.Resource), ("Kind", explanation.Kind), ("QSE", explanation.Qse), ("As of", explanation.AsOf),
        ("Known at", explanation.KnownAt), ("Rulebook", $"{explanation.Rulebook}: {explanation.RulebookTitle}"),
        ("Ledger position", explanation.LedgerPosition), ("Stream hash", explanation.StreamHash), ("Times", "Central Prevailing Time"));

    private static IEnumerable<Block> Entries(ServiceExplanation service) =>
    [
        new Heading($"{service.Service.Title()}: {service.State.Name()}"),
        service.Entries.Count == 0
            ? new Paragraph("No entries.")
            : new Paragraph($"{Say.Count(service.Entries.Count, "entry", "entries")}, oldest first.", Aside: true),
        .. service.Entries.SelectMany(EntryBlocks.Of),
    ];

    private static Block[] Section(string heading, string label, List<Bullet> items) =>
        items.Count == 0 ? [] : [new Heading(heading), new Bullets(label, items)];
}
