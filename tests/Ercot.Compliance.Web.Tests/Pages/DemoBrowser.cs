using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace Ercot.Compliance.Web.Tests.Pages;

/// <summary>Headless Chromium, and the demo fleet on a port of loopback.</summary>
public sealed class DemoBrowser : IAsyncLifetime
{
    private const string Variable = "ERCOT_COMPLIANCE_BROWSER";

    private static readonly string[] Programs = ["chromium", "chromium-browser", "google-chrome", "chrome.exe", "msedge.exe"];

    private IPlaywright playwright = null!;
    private IBrowser browser = null!;

    internal Site Site { get; private set; } = null!;

    /// <summary>Breaches of the content security policy, and requests to any other site.</summary>
    internal ConcurrentQueue<string> Complaints { get; } = [];

    public async ValueTask InitializeAsync()
    {
        Site = await Site.ListeningAsync();
        var import = Site.ImportDemoAsync();
        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = Find() });
        Assertions.SetDefaultExpectTimeout(120_000);
        await import;
    }

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
        await Site.DisposeAsync();
    }

    /// <summary>A window in which a new user has followed their link.</summary>
    internal async Task<IPage> SignInAsync(Account user)
    {
        var context = await browser.NewContextAsync(new() { BaseURL = Site.Url, ViewportSize = new() { Width = 1280, Height = 800 } });
        context.SetDefaultTimeout(120_000);
        context.Console += (_, message) => Complain(message.Text.Contains("Content Security Policy"), message.Text);
        context.Request += (_, request) => Complain(
            request.Url.StartsWith("http", StringComparison.Ordinal) && !request.Url.StartsWith(Site.Url, StringComparison.Ordinal), request.Url);
        var page = await context.NewPageAsync();
        await page.GotoAsync(await Site.Get<SignInLinks>().CreateAsync(user, Site.Url, Cancellation));
        await page.PressButtonAsync("Sign in");
        await page.WaitForURLAsync($"{Site.Url}/");
        return page;
    }

    private static string Find() => Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } path
        ? path
        : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(_ => Programs, Path.Combine).FirstOrDefault(File.Exists)
            ?? throw new InvalidOperationException($"There is no Chromium on PATH. Run ops/browser, or set {Variable}.");

    private void Complain(bool wrong, string what)
    {
        if (wrong)
        {
            Complaints.Enqueue(what);
        }
    }
}

/// <summary>Steps as a person would name them.</summary>
internal static class Steps
{
    public static Task PressButtonAsync(this IPage page, string name) =>
        page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true }).ClickAsync();

    public static Task FollowAsync(this ILocator part, string name) =>
        part.GetByRole(AriaRole.Link, new() { Name = name, Exact = true }).First.ClickAsync();

    public static Task FollowAsync(this IPage page, string name) => page.Locator("body").FollowAsync(name);

    public static ILocator Section(this IPage page, string name) => page.GetByRole(AriaRole.Region, new() { Name = name, Exact = true });

    public static Task ShowsAsync(this ILocator part, string text) => Assertions.Expect(part).ToContainTextAsync(text);

    public static Task ShowsAsync(this IPage page, string text) => page.Locator("main").ShowsAsync(text);
}
