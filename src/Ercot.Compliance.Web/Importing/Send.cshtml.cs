using Ercot.Compliance.Web.Hosting;

namespace Ercot.Compliance.Web.Importing;

[ReadBy(Role.Officer), TakesFiles, RunsScript]
internal sealed class SendPage(Uploads uploads, WebSettings settings) : LedgerPage
{
    public long MostMegabytes => settings.MostUploadBytes >> 20;

    public Task<IActionResult> OnPostAsync() => TryAsync(async () =>
    {
        // Refused here, and not once the work has begun, so that the form comes back with what was typed.
        _ = ImportChoices.From(name => Sent(name), Controls.OfPages);
        using var files = await SentFiles.SaveAsync(Request);
        var id = await uploads.StartAsync(Visit.User, files, ImportChoices.Fields.ToDictionary(name => name, Sent), Cancellation);
        return Redirect($"/upload/{id}");
    });
}
