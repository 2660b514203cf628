using Ercot.Compliance.Web.Hosting;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;

namespace Ercot.Compliance.Web.SignIn;

[AllowAnonymous]
internal sealed class SignInPage(Accounts accounts, SignInLinks links, SignInLimit limit, WebSettings settings) : LedgerPage
{
    public const string ByLink = "Link";

    public const string ByPassword = "Password";

    public bool OffersCompany => settings.Company is not null;

    /// <summary>A link is used by a button and not by opening it, since mail scanners open links.</summary>
    public string? Link => Address.Text("link");

    private string Next => Address.Text("next") is { } next && Url.IsLocalUrl(next) && next.All(char.IsAscii) ? next : "/";

    public IActionResult OnGetCompany() =>
        OffersCompany ? Challenge(new AuthenticationProperties { RedirectUri = Next }, CompanyProvider.Scheme) : NotFound();

    public Task<IActionResult> OnPostAsync() => TryAsync(async () =>
    {
        var name = Sent("name") ?? "";
        await limit.CountAsync(HttpContext, Link is null ? name : null);
        if (Link is { } link)
        {
            name = await links.UseAsync(link, Cancellation)
                ?? throw new RefusedException(
                    "This link has been used, or is more than a day old. To make another: ercot-compliance users link USER");
        }
        else if (!await accounts.HasPasswordAsync(name, Sent("password") ?? "", Cancellation))
        {
            throw new RefusedException("The name or the password is wrong.");
        }

        await HttpContext.SignInAsync((await accounts.NoteSignInAsync(name, Cancellation)).Principal(Link is null ? ByPassword : ByLink));
        return Redirect(Next);
    });
}
