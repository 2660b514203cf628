using System.Diagnostics;

namespace Ercot.Compliance.Web.Tests.Serving;

/// <summary>The program itself, serving on a free port of loopback.</summary>
internal static class RunningServer
{
    /// <summary>Runs the server until it prints the line, gives the visit the address on that line, and then sends it SIGTERM.</summary>
    /// <returns>What it wrote to standard error from then on.</returns>
    public static async Task<string> ServeAsync(this CliUser user, string command, string awaited, Func<string, Task> visit)
    {
        using var server = user.Start([.. command.Split(' '), "--urls", "http://127.0.0.1:0"]);
        var json = user.Variables.ContainsKey("ERCOT_COMPLIANCE_LOG");
        var (told, other) = json ? (server.StandardOutput, server.StandardError) : (server.StandardError, server.StandardOutput);
        Task<string> rest, aside = other.ReadToEndAsync(Cancellation);
        try
        {
            var (said, line) = ("", "");
            while (!line.Contains(awaited))
            {
                line = await told.ReadLineAsync(Cancellation) ?? throw new InvalidOperationException($"The server ended: {said}{await aside}");
                said += line;
            }

            rest = told.ReadToEndAsync(Cancellation);
            await visit(line[line.IndexOf("http://", StringComparison.Ordinal)..]);
        }
        finally
        {
            using var signal = Process.Start("sh", ["-c", $"kill -TERM {server.Id}"]);
            await server.WaitForExitAsync(CancellationToken.None);
        }

        Assert.Equal(0, server.ExitCode);
        return await (json ? aside : rest);
    }

    /// <summary>Opens a page, sends its form, and gives the page that follows.</summary>
    public static async Task<string> SubmitAsync(this HttpClient browser, string address, params KeyValuePair<string, string>[] fields)
    {
        var token = Caller.FormToken().Match(await browser.GetStringAsync(address, Cancellation)).Groups[1].Value;
        using var form = new FormUrlEncodedContent([new("__RequestVerificationToken", token), .. fields]);
        using var response = await browser.PostAsync(address, form, Cancellation);
        return await response.Content.ReadAsStringAsync(Cancellation);
    }
}
