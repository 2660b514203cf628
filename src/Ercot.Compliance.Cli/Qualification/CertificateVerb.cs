using Ercot.Compliance.Ledger.Evidence;

namespace Ercot.Compliance.Cli.Qualification;

internal static class CertificateVerb
{
    private static readonly Answers Formats = new("table", "json", "html", "pdf");

    public static Verb Create() => new Verb(
        "certificate",
        "Produce the certificate of the last qualification test that a Resource passed.",
        "certificate UNIT_7 --service rrs --out certificate.pdf")
        .Taking([Flags.Resource, Flags.Service, .. Formats.Options, .. Flags.Query])
        .Doing(async call =>
        {
            var format = Formats.ChosenFormat(call);
            Answers.Write(call, CertificateFile.Render(await (await call.ViewAsync()).CertificateAsync(call.Question, call.Cancellation), format));
        });
}
