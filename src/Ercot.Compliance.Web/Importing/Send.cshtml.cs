using Ercot.Compliance.Web.Hosting;

namespace Ercot.Compliance.Web.Importing;

[ReadBy(Role.Officer), TakesFiles]
internal sealed class SendPage(Uploads uploads, WebSettings settings) : LedgerPage
{
    public long MostMegabytes => settings.MostUploadBytes >> 20;

    public Task<IActionResult> OnPostAsync() => TryAsync(async () =>
    {
        var choices = ImportChoices.From(name => Sent(name));
        return Redirect($"/upload/{uploads.Start(Visit.User, await SentFiles.SaveAsync(Request), choices).Id}");
    });
}
