using System.Net;
using System.Text.RegularExpressions;

namespace Ercot.Compliance.Web.Tests.Serving;

/// <summary>The program itself, run as a user runs it.</summary>
public sealed class ServeTests
{
    [Fact]
    public async Task The_first_serve_prints_a_link_and_its_session_outlives_a_restart()
    {
        using var user = await CliUser.OnServerAsync();
        using var browser = new HttpClient(new HttpClientHandler { UseProxy = false });
        await ServeAsync(user, "serve", "Sign in once", async link =>
            Assert.Contains("No Resource is on record", await browser.SubmitAsync(link)));

        var address = "";
        await ServeAsync(user, "serve", "Listening on", async site =>
        {
            Assert.Equal("ready\n", (await user.RunAsync("health", "--url", address = site)).Output);
            Assert.Contains("No Resource is on record", await browser.GetStringAsync(site, Cancellation));

            await user.RunAsync("users", "add", "desk", "--role", "qse", "--qse", "QALPHA");
            var token = (await user.RunAsync("tokens", "create", "desk", "--label", "bidding")).Output.Trim();
            browser.DefaultRequestHeaders.Authorization = new("Bearer", token);
            Assert.Equal("[]\n", await browser.GetStringAsync($"{site}/api/v1/status", Cancellation));

            await user.RunAsync("tokens", "revoke", (await user.RunAsync("tokens", "--format", "json")).Json[0].GetProperty("id").GetString()!);
            Assert.Equal(HttpStatusCode.Unauthorized, (await browser.GetAsync($"{site}/api/v1/status", Cancellation)).StatusCode);
        });
        Assert.Equal(3, (await user.TryAsync("health", "--live", "--url", address)).ExitCode);
    }

    [Fact]
    public async Task The_demo_opens_its_fleet()
    {
        using var user = new CliUser();
        using var browser = new HttpClient(new HttpClientHandler { UseProxy = false });
        await ServeAsync(user, "demo --serve", "auditor:", async link =>
            Assert.Contains(Demo.DemoFleet.Highlights[0].Resource, await browser.SubmitAsync(link)));
    }

    [Theory]
    [InlineData("serve --urls http://locahost:5080", 2, "--urls has")]
    [InlineData("users add desk --role qse", 1, "needs the name of its QSE")]
    [InlineData("users add de\e[2Jsk --role officer", 1, "no control character")]
    public async Task What_would_be_unsafe_is_refused(string command, int exitCode, string why)
    {
        using var user = await CliUser.OnServerAsync();
        var ran = await user.TryAsync(command.Split(' '));
        Assert.Equal(exitCode, ran.ExitCode);
        Assert.Contains(why, ran.Error);
    }

    private static async Task ServeAsync(CliUser user, string command, string awaited, Func<string, Task> visit)
    {
        var said = await user.ServeAsync(command, awaited, visit);
        Assert.False(Regex.IsMatch(said, "Sign in once|fail:|warn:"), said);
    }
}
