using Ercot.Compliance.Reports;

namespace Ercot.Compliance.Web.Resources;

internal sealed class ResourcePage : ResourcePart
{
    public List<ServiceStatus> Status { get; private set; } = [];

    public async Task OnGetAsync() => Status = await Resource.StatusAsync();

    public async Task<IActionResult> OnGetExplanationAsync() => await ResourceFiles.ExplanationAsync(Visit);

    public async Task<IActionResult> OnGetCertificateAsync() => await ResourceFiles.CertificateAsync(Visit, Format.Pdf);
}
