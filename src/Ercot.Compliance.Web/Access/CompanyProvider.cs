using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;

namespace Ercot.Compliance.Web.Access;

/// <summary>Company sign-in by OpenID Connect. The provider says who someone is; only our list of users says what they may do.</summary>
/// <param name="Claim">The claim that holds the user's name.</param>
internal sealed record CompanyProvider(Uri Authority, string ClientId, string? ClientSecret, string Claim = CompanyProvider.EmailClaim)
{
    public const string Scheme = "Company";

    public const string EmailClaim = "email";

    public void AddTo(AuthenticationBuilder authentication) => authentication.AddOpenIdConnect(Scheme, oidc =>
    {
        (oidc.Authority, oidc.ClientId, oidc.ClientSecret) = (Authority.OriginalString, ClientId, ClientSecret);
        (oidc.SignInScheme, oidc.CallbackPath, oidc.RemoteSignOutPath) = (AccessSetup.Cookie, "/sign-in/callback", null);
        (oidc.RequireHttpsMetadata, oidc.MapInboundClaims) = (!Authority.IsLoopback, false);
        oidc.Scope.Add(EmailClaim);

        // The code comes back in a GET, so these cookies need not be sent on other sites' posts.
        (oidc.ResponseType, oidc.ResponseMode) = ("code", "query");
        foreach (var cookie in new[] { oidc.NonceCookie, oidc.CorrelationCookie })
        {
            (cookie.SameSite, cookie.SecurePolicy) = (SameSiteMode.Lax, CookieSecurePolicy.SameAsRequest);
        }

        oidc.Events.OnTicketReceived = AdmitAsync;
        oidc.Events.OnRemoteFailure = _ => throw Refusal("The provider did not sign you in.");
    });

    private static BadHttpRequestException Refusal(string why) => new(why, StatusCodes.Status403Forbidden);

    private async Task AdmitAsync(TicketReceivedContext context)
    {
        var (accounts, cancellation) = (context.HttpContext.RequestServices.GetRequiredService<Accounts>(), context.HttpContext.RequestAborted);
        var name = context.Principal?.FindFirstValue(Claim) ?? throw Refusal($"The provider's ID token has no {Claim} claim.");

        // Some providers let anyone type any address.
        if (Claim == EmailClaim && !"true".Equals(context.Principal.FindFirstValue("email_verified"), StringComparison.OrdinalIgnoreCase))
        {
            throw Refusal($"The provider has not verified the address {name}.");
        }

        context.Principal = await accounts.FindAsync(name, cancellation) is null
            ? throw Refusal($"{name} is not a user here. Ask whoever runs this server to add you.")
            : (await accounts.NoteSignInAsync(name, cancellation)).Principal(Scheme);
    }
}
