using Ercot.Compliance.Ledger.Importing;

namespace Ercot.Compliance.Web.Importing;

[ReadBy(Role.Officer)]
internal sealed class PreviewPage(Uploads uploads) : LedgerPage
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    public Upload Upload => field ??= uploads.Find(Visit.User, Address.Text("id"));

    /// <summary>Null while the work goes on, and when it was refused.</summary>
    public Recording? Outcome { get; private set; }

    public Task<IActionResult> OnGetAsync() => TryAsync(async () =>
    {
        // A short import is waited for. A long one shows its progress, on a page that reloads itself.
        var work = Upload.Work;
        Outcome = await Task.WhenAny(work, Task.Delay(Patience, Cancellation)) == work ? await work : null;
        return Page();
    });

    public IActionResult OnPost()
    {
        if (Sent("record") is null)
        {
            uploads.Discard(Upload);
            return Redirect("/upload");
        }

        uploads.Confirm(Upload);
        return Redirect(Address.With());
    }
}
