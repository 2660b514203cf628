using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Evidence;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Reports.Documents;
using Ercot.Compliance.Reports.Evidence;

namespace Ercot.Compliance.Reports;

internal static class CertificateFile
{
    public static byte[] Render(Certificate certificate, Format format) => DocumentFile.Render(certificate, LayOut, format);

    private static Document LayOut(Certificate certificate) => new(
        "Certificate of qualification test", "This tracker's record of a passed test. It is not issued by ERCOT.",
        [
            new Headline(certificate.Resource),
            new Paragraph($"passed the {certificate.Service.Title()} qualification test on {certificate.TestedAt.Day():d MMMM uuuu}."),
            .. Ending(certificate),
            new Heading("Qualification"),
            new Particulars(
                ("Number", certificate.Number), ("Resource", certificate.Resource), ("Kind", certificate.Kind), ("QSE", certificate.Qse),
                ("Service", certificate.Service.Title()), ("Tested at", certificate.TestedAt),
                (certificate.EndedSince is null ? "Valid through" : "Granted through", (object?)certificate.ValidThrough ?? "no last day"),
                ("Findings", certificate.Findings)),
            new Heading("Basis"),
            Particulars.Given(
                ("Rule", certificate.Rule), ("Rulebook", $"{certificate.Rulebook}: {certificate.RulebookTitle}"),
                ("Source", Wording.Place(certificate.Source)), ("File SHA-256", certificate.Source.FileSha256),
                ("Recorded by", certificate.Source.Actor), ("Recorded at", certificate.Source.RecordedAt),
                ("Ledger commit", certificate.Source.Commit), ("Corrected because", certificate.Source.Reason),
                ("Times", "Central Prevailing Time")),
            .. Bullets.IfAny("Values applied", certificate.Parameters.Select(Wording.Of)),
        ],
        [])
    {
        Footer = "A qualification can end before its last day. The ledger holds its present state.",
        Formal = true,
    };

    private static Block[] Ending(Certificate certificate) =>
        certificate.EndedSince is { } ended ? [new Callout("This qualification has since ended.", ended)] : [];
}
