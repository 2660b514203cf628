using System.Net;

namespace Ercot.Compliance.Web.Tests.Access;

public sealed class CompanySignInTests
{
    [Fact]
    public async Task The_provider_says_who_someone_is_and_the_list_of_users_what_they_may_do()
    {
        await using var provider = await IdentityProvider.StartAsync();
        await using var site = await Site.ListeningAsync(new() { Company = provider.Settings });
        await site.Get<Accounts>().AddAsync("audit@company.example", Role.Auditor, null, Cancellation);

        provider.Email = "Audit@company.example";
        var (status, page) = await SignInAsync();
        Assert.Equal(HttpStatusCode.OK, status);
        Assert.Contains("As an auditor you read everything", page);
        Assert.DoesNotContain("Choose a password", page);

        provider.Forges = true;
        await RefusedAsync("The provider did not sign you in.");
        (provider.Forges, provider.Verified) = (false, false);
        await RefusedAsync("has not verified the address");
        (provider.Verified, provider.Email) = (true, "visitor@company.example");
        await RefusedAsync("visitor@company.example is not a user here");

        async Task RefusedAsync(string why)
        {
            var refused = await SignInAsync();
            Assert.Equal(HttpStatusCode.Forbidden, refused.Status);
            Assert.Contains(why, refused.Page);
        }

        async Task<(HttpStatusCode Status, string Page)> SignInAsync()
        {
            using var browser = new HttpClient(new HttpClientHandler { UseProxy = false });
            Assert.Contains("Use company sign-in", await browser.GetStringAsync($"{site.Url}/account", Cancellation));
            using var response = await browser.GetAsync($"{site.Url}/sign-in?handler=company&next=/account", Cancellation);
            return (response.StatusCode, await response.Content.ReadAsStringAsync(Cancellation));
        }
    }
}
