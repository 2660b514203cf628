using System.Net;
using Ercot.Compliance.Web.Hosting;

namespace Ercot.Compliance.Web.Tests.Serving;

/// <summary>The test is the proxy: it calls from 127.0.0.1, and names clients that are only words in a header.</summary>
public sealed class ProxyTests
{
    [Theory]
    [InlineData("192.0.2.0/24, 127.0.0.1", true)]
    [InlineData("192.0.2.0/24", false)]
    [InlineData(null, false)]
    public async Task Only_a_named_proxy_is_believed_about_the_scheme_the_host_and_the_client(string? proxies, bool believed)
    {
        await using var site = await Site.ListeningAsync(WebSettings.From(name => name == "ERCOT_COMPLIANCE_PROXY" ? proxies : null));
        using var proxy = new HttpClient(new HttpClientHandler { UseProxy = false, UseCookies = false, AllowAutoRedirect = false })
        {
            BaseAddress = new(site.Url),
            DefaultRequestHeaders = { { "X-Forwarded-Proto", "https" }, { "X-Forwarded-Host", "compliance.example" } },
        };
        Assert.StartsWith(believed ? "https://compliance.example/" : site.Url, $"{(await proxy.GetAsync("/", Cancellation)).Headers.Location}");

        var form = await proxy.GetAsync("/sign-in", Cancellation);
        var token = Caller.FormToken().Match(await form.Content.ReadAsStringAsync(Cancellation)).Groups[1].Value;
        proxy.DefaultRequestHeaders.Add("Cookie", Cookie(form).Split(';')[0]);
        var link = await site.Get<SignInLinks>().CreateAsync(await site.AddUserAsync(Role.Auditor), "", Cancellation);
        var signedIn = await PostAsync(link, "203.0.113.9");
        Assert.Equal((believed, believed), (Cookie(form).Contains("; secure"), Cookie(signedIn).Contains("; secure")));

        // What the client itself puts before its address, and a second named proxy after it, change nothing.
        for (var attempt = 0; attempt < SignInLimit.PerAddress; attempt++)
        {
            await PostAsync("/sign-in?link=guess", $"198.51.100.{attempt}, 203.0.113.1, 192.0.2.{attempt}");
        }

        Assert.Equal(HttpStatusCode.TooManyRequests, (await PostAsync("/sign-in?link=guess", "203.0.113.1")).StatusCode);
        Assert.Equal(believed ? 422 : 429, (int)(await PostAsync("/sign-in?link=guess", "203.0.113.2")).StatusCode);

        static string Cookie(HttpResponseMessage response) => response.Headers.GetValues("Set-Cookie").Single();

        Task<HttpResponseMessage> PostAsync(string address, string client) => proxy.PostAsync(
            address, new FormUrlEncodedContent([new("__RequestVerificationToken", token)]) { Headers = { { "X-Forwarded-For", client } } },
            Cancellation);
    }
}
