using Ercot.Compliance.Ledger.Evidence;
using Ercot.Compliance.Reports;

namespace Ercot.Compliance.Web.Resources;

/// <summary>A Resource's documents, in the format that the address names.</summary>
internal static class ResourceFiles
{
    public static async Task<Download> ExplanationAsync(Visit visit)
    {
        var resource = await visit.Scope.ResourceAsync();
        if (visit.Address.Text("format") != "zip")
        {
            var format = visit.Address.Choice<Format>("format") ?? Format.Json;
            return Download.Of($"{resource.Name}-explanation", format, ExplanationFile.Render(await resource.ExplainAsync(), format));
        }

        // A hash chain can be checked only whole, so the pack cannot be cut to one QSE's period.
        return visit.User.Qse is not null
            ? throw new BadHttpRequestException("Only officers and auditors can have an evidence pack.", StatusCodes.Status403Forbidden)
            : new($"{resource.Name}-evidence.zip", "application/zip", await resource.View.EvidencePackAsync(resource.Question, visit.Cancellation));
    }

    public static async Task<Download> CertificateAsync(Visit visit, Format format)
    {
        var certificate = await (await visit.Scope.ResourceAsync()).CertificateAsync();
        return Download.Of($"{certificate.Resource}-{certificate.Service.Name()}-certificate", format, CertificateFile.Render(certificate, format));
    }
}
