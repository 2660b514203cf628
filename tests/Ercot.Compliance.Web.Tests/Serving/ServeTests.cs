using System.Diagnostics;
using System.Net;

namespace Ercot.Compliance.Web.Tests.Serving;

/// <summary>The program itself, run as a user runs it.</summary>
public sealed class ServeTests
{
    private static readonly string[] AnyPort = ["--urls", "http://127.0.0.1:0"];

    [Fact]
    public async Task The_first_serve_prints_a_link_and_its_session_outlives_a_restart()
    {
        using var user = await CliUser.OnServerAsync();
        using var browser = new HttpClient(new HttpClientHandler { UseProxy = false });
        await ServeAsync(user, ["serve", .. AnyPort], "Sign in once", async link =>
            Assert.Contains("No Resource is on record", await SignInAsync(browser, link)));

        await ServeAsync(user, ["serve", .. AnyPort], "Listening on", async site =>
        {
            Assert.Equal("ready\n", await browser.GetStringAsync($"{site}/health", Cancellation));
            Assert.Contains("No Resource is on record", await browser.GetStringAsync(site, Cancellation));

            await user.RunAsync("users", "add", "desk", "--role", "qse", "--qse", "QALPHA");
            var token = (await user.RunAsync("tokens", "create", "desk", "--label", "bidding")).Output.Trim();
            browser.DefaultRequestHeaders.Authorization = new("Bearer", token);
            Assert.Equal("[]\n", await browser.GetStringAsync($"{site}/api/v1/status", Cancellation));

            await user.RunAsync("tokens", "revoke", (await user.RunAsync("tokens", "--format", "json")).Json[0].GetProperty("id").GetString()!);
            Assert.Equal(HttpStatusCode.Unauthorized, (await browser.GetAsync($"{site}/api/v1/status", Cancellation)).StatusCode);
        });
    }

    [Fact]
    public async Task The_demo_opens_its_fleet()
    {
        using var user = new CliUser();
        using var browser = new HttpClient(new HttpClientHandler { UseProxy = false });
        await ServeAsync(user, ["demo", "--serve", .. AnyPort], "auditor:", async link =>
            Assert.Contains(Demo.DemoFleet.Highlights[0].Resource, await SignInAsync(browser, link)));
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

    /// <summary>Runs the server until it prints the line, gives the visit the address on that line, and then asks the server to stop.</summary>
    private static async Task ServeAsync(CliUser user, string[] arguments, string awaited, Func<string, Task> visit)
    {
        using var server = user.Start(arguments);
        _ = server.StandardOutput.ReadToEndAsync(Cancellation);
        try
        {
            var (said, line) = ("", "");
            while (!line.Contains(awaited))
            {
                line = await server.StandardError.ReadLineAsync(Cancellation) ?? throw new InvalidOperationException($"The server ended: {said}");
                said += line;
            }

            await visit(line[line.IndexOf("http://", StringComparison.Ordinal)..]);
        }
        finally
        {
            using var signal = Process.Start("sh", ["-c", $"kill -TERM {server.Id}"]);
            await server.WaitForExitAsync(CancellationToken.None);
        }

        Assert.Equal(0, server.ExitCode);
        Assert.DoesNotMatch("Sign in once|fail:|warn:", await server.StandardError.ReadToEndAsync(Cancellation));
    }

    private static async Task<string> SignInAsync(HttpClient browser, string link)
    {
        var token = Caller.FormToken().Match(await browser.GetStringAsync(link, Cancellation)).Groups[1].Value;
        using var response = await browser.PostAsync(link, new FormUrlEncodedContent([new("__RequestVerificationToken", token)]), Cancellation);
        return await response.Content.ReadAsStringAsync(Cancellation);
    }
}
