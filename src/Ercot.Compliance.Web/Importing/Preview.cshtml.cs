namespace Ercot.Compliance.Web.Importing;

[ReadBy(Role.Officer)]
internal sealed class PreviewPage(Uploads uploads) : LedgerPage
{
    private const int Looks = 10;

    private static readonly TimeSpan BetweenLooks = TimeSpan.FromMilliseconds(100);

    public Upload Upload { get; private set; } = null!;

    /// <summary>A short import is waited for. A long one shows its progress, on a page that reloads itself.</summary>
    public async Task OnGetAsync()
    {
        for (var look = 1; (Upload = await FindAsync()).IsAtWork && look < Looks; look++)
        {
            await Task.Delay(BetweenLooks, Cancellation);
        }

        Refusal = Upload.Result?.Refusal;
        Response.StatusCode = Refusal?.Status ?? StatusCodes.Status200OK;
    }

    public async Task<IActionResult> OnPostAsync()
    {
        var upload = await FindAsync();
        if ((Sent("record") ?? Sent("retry")) is null)
        {
            await uploads.DiscardAsync(upload, Cancellation);
            return Redirect("/upload");
        }

        await (Sent("record") is null ? uploads.RetryAsync(Visit.User, upload) : uploads.ConfirmAsync(Visit.User, upload));
        return Redirect(Address.With());
    }

    private Task<Upload> FindAsync() => uploads.FindAsync(Visit.User, Address.Text("id"), Cancellation);
}
