using Microsoft.AspNetCore.Authentication;

namespace Ercot.Compliance.Web.SignIn;

[PostedBy(Role.Officer, Role.Auditor, Role.Qse)]
internal sealed class AccountPage(Accounts accounts, SignInLimit limit) : LedgerPage
{
    /// <summary>A password of ours would outlast the company's taking the user's access away.</summary>
    public bool OffersPassword => User.Identity?.AuthenticationType != CompanyProvider.Scheme;

    /// <summary>A link is how a forgotten password is replaced.</summary>
    public bool AsksOldPassword => Visit.User.HasPassword && User.Identity?.AuthenticationType != SignInPage.ByLink;

    public Task<IActionResult> OnPostAsync() => TryAsync(async () =>
    {
        var name = Visit.User.Name;
        await limit.CountAsync(HttpContext, name);
        if (!OffersPassword || (AsksOldPassword && !await accounts.HasPasswordAsync(name, Sent("old") ?? "", Cancellation)))
        {
            throw new RefusedException("The present password is wrong.");
        }

        await HttpContext.SignInAsync((await accounts.SetPasswordAsync(name, Sent("password") ?? "", Cancellation)).Principal(SignInPage.ByPassword));
        return Redirect("/account?saved=true");
    });

    public async Task<IActionResult> OnPostSignOutAsync()
    {
        await accounts.EndSessionsAsync(Visit.User.Name, Cancellation);
        await HttpContext.SignOutAsync();
        return Redirect("/sign-in");
    }
}
