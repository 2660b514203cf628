using System.Diagnostics;
using Ercot.Compliance.Benchmarks.Timing;

namespace Ercot.Compliance.Benchmarks.Web;

/// <summary>The program's <c>serve</c> on a free port of loopback, and an officer who has both a token and a session.</summary>
internal sealed class RunningServer : IDisposable
{
    private const string User = "benchmark";

    private readonly Process process;
    private readonly string link;

    public RunningServer(string program, string data)
    {
        link = new Uri(TimedProcess.Run(program, "users", "add", User, "--role", "officer", "--data", data).Output.Trim()).PathAndQuery;
        Client.DefaultRequestHeaders.Authorization = new("Bearer", TimedProcess.Run(program, "tokens", "create", User, "--data", data).Output.Trim());
        process = TimedProcess.Start(program, "serve", "--urls", "http://127.0.0.1:0", "--data", data);
        var line = process.StandardError.ReadLine();
        Client.BaseAddress = line?.Split(' ') is ["Listening", "on", var url] ? new(url) : throw new InvalidOperationException($"serve: {line}");
        process.StandardError.BaseStream.CopyToAsync(Stream.Null);
    }

    public HttpClient Client { get; } = new(new HttpClientHandler { UseProxy = false });

    public async Task SignInAsync()
    {
        const string field = "__RequestVerificationToken";
        var token = (await Client.GetStringAsync(link)).Split(field)[1].Split("value=\"")[1].Split('"')[0];
        (await Client.PostAsync(link, new FormUrlEncodedContent([new(field, token)]))).EnsureSuccessStatusCode();
    }

    /// <summary>A signal lets the server stop its database too.</summary>
    public void Dispose()
    {
        Client.Dispose();
        Process.Start("sh", ["-c", $"kill -TERM {process.Id}"]).Dispose();
        process.WaitForExit();
        process.Dispose();
    }
}
