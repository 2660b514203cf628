using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.DataProtection;
using Npgsql;

namespace Ercot.Compliance.Web.Access;

/// <summary>The API takes tokens only and the pages cookies only, so no other site can make a browser call the API.</summary>
internal static class AccessSetup
{
    public const string Cookie = "Cookie";

    public static void AddAccess(this IServiceCollection services, NpgsqlDataSource source, CompanyProvider? company)
    {
        services.AddSingleton(new Accounts(source)).AddSingleton(new Tokens(source))
            .AddSingleton(new SignInLinks(source)).AddSingleton(new SignInLimit(source));
        services.AddDataProtection().SetApplicationName("ercot-compliance")
            .AddKeyManagementOptions(keys => keys.XmlRepository = new ProtectionKeys(source));
        services.AddAntiforgery(forms => (forms.Cookie.Name, forms.Cookie.SecurePolicy) = ("ercot-form", CookieSecurePolicy.SameAsRequest));
        var authentication = services.AddAuthentication(Cookie)
            .AddScheme<AuthenticationSchemeOptions, TokenAuthentication>(TokenAuthentication.Bearer, null)
            .AddCookie(Cookie, cookie =>
            {
                cookie.ForwardDefaultSelector = http => http.IsApi() ? TokenAuthentication.Bearer : null;
                (cookie.Cookie.Name, cookie.LoginPath, cookie.ReturnUrlParameter) = ("ercot-session", "/sign-in", "next");
                cookie.ExpireTimeSpan = TimeSpan.FromHours(8);
                cookie.Events.OnValidatePrincipal = ValidateAsync;
                cookie.Events.OnRedirectToAccessDenied = denied =>
                {
                    denied.Response.StatusCode = StatusCodes.Status403Forbidden;
                    return Task.CompletedTask;
                };
            });
        company?.AddTo(authentication);

        // The fallback covers every route that says nothing, and every address that has no route.
        services.AddAuthorizationBuilder().SetFallbackPolicy(new AuthorizationPolicyBuilder()
            .RequireAuthenticatedUser()
            .RequireAssertion(context => context.Resource is HttpContext http && Permissions.Allow(http))
            .Build());
    }

    private static async Task ValidateAsync(CookieValidatePrincipalContext context)
    {
        var http = context.HttpContext;
        if (context.Principal is { Identity.Name: { } name } principal
            && await http.RequestServices.GetRequiredService<Accounts>().FindAsync(name, http.RequestAborted) is { } account
            && account.Stamped(principal))
        {
            http.Features.Set(account);
            return;
        }

        context.RejectPrincipal();
    }
}
