using System.Collections.Concurrent;
using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Npgsql;

namespace Ercot.Compliance.Web.Tests.Serving;

public sealed class MonitoringTests
{
    private const string Password = "a-long-enough-phrase";

    private const string WebhookSecret = "whsec-of-the-test";

    [Fact]
    public async Task Traces_metrics_and_logs_tell_what_happened_and_hold_no_secret()
    {
        ConcurrentDictionary<string, string> received = [];
        await using var receiver = await ReceiverAsync(received);
        using var user = await CliUser.OnServerAsync();
        (user.Variables["ERCOT_COMPLIANCE_LOG"], user.Variables["ERCOT_COMPLIANCE_WEBHOOK_SECRET"]) = ("json", WebhookSecret);
        (user.Variables["OTEL_EXPORTER_OTLP_ENDPOINT"], user.Variables["OTEL_EXPORTER_OTLP_PROTOCOL"]) = (receiver.Urls.Single(), "http/protobuf");
        user.Variables["OTEL_METRIC_EXPORT_INTERVAL"] = "1000";
        var database = new NpgsqlConnectionStringBuilder(user.Variables["ERCOT_COMPLIANCE_DB"]);
        List<string> secrets = [Password, WebhookSecret, "hook-key", database.Password!, "Host=", "Username="];

        var log = await user.ServeAsync("serve", "Sign in once", async link =>
        {
            using var browser = new HttpClient(new HttpClientHandler { UseProxy = false }) { BaseAddress = new(link) };
            (await browser.GetAsync("/no/such.page", Cancellation)).Dispose();
            await browser.SubmitAsync(link);
            await browser.SubmitAsync("/account", KeyValuePair.Create("password", Password));
            await browser.SubmitAsync("/sign-in", new("name", Password), new("password", Password));
            var token = (await user.RunAsync("tokens", "create", Environment.UserName)).Output.Trim();
            secrets.AddRange([link.Split('=')[1], token[^20..]]);

            browser.DefaultRequestHeaders.Authorization = new("Bearer", token);
            string[] tables =
            [
                Given.Resources("UNIT,QALPHA,generation,2024-01-01"), Events("UNIT,2024-02-01,test-passed,rrs"),
                Csv("role,qse,webhook", $"designated-officer,QALPHA,{receiver.Urls.Single()}/down?key=hook-key"),
                RrsDeployment("UNIT", "2024-05-06T14:00", 10),
            ];
            foreach (var table in tables)
            {
                (await browser.PostAsync("/api/v1/imports?notify_from=2024-01-01", new StringContent(table), Cancellation)).EnsureSuccessStatusCode();
            }

            await UntilAsync(async () => (await browser.GetStringAsync("/health", Cancellation)).Contains("degraded"), "a notice has failed");
            await UntilAsync(() => received.GetValueOrDefault("/v1/metrics", "").Contains("ercot.notices"), "our metrics are sent");
        });

        var (traces, metrics) = (received["/v1/traces"], received["/v1/metrics"]);
        Assert.All(["ercot-compliance", "POST /api/v1/imports", "Npgsql", "Wolverine", "ImportFacts"], name => Assert.Contains(name, traces));
        Assert.All(
            [
                "http.server.request.duration", "db.client.commands.duration", "marten.event.append", "wolverine-", "dotnet.gc",
                "ercot.notices.waiting", "ercot.notices.oldest_age",
            ],
            name => Assert.Contains(name, metrics));
        Assert.Contains(log.TrimEnd().Split('\n').Select(line => JsonElement.Parse(line)).ToList(), line =>
            line.GetProperty("Message").GetString()!.StartsWith("POST /api/v1/imports: 200", StringComparison.Ordinal));
        Assert.Matches(@"GET /sign-in: 200 in \d+ ms for \(anonymous\) at", log);
        Assert.DoesNotContain("(null)", log);
        Assert.All(secrets, secret => Assert.DoesNotContain(secret, log + traces + metrics));
    }

    /// <summary>Takes OTLP, whose strings are plain UTF-8, and is a webhook that is down.</summary>
    private static async Task<WebApplication> ReceiverAsync(ConcurrentDictionary<string, string> received)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        var app = builder.Build();
        app.Run(async http =>
        {
            using var reader = new StreamReader(http.Request.Body, Encoding.Latin1);
            var body = await reader.ReadToEndAsync(http.RequestAborted);
            received.AddOrUpdate(http.Request.Path, body, (_, before) => before + body);
            http.Response.StatusCode = http.Request.Path == "/down" ? StatusCodes.Status503ServiceUnavailable : StatusCodes.Status200OK;
        });
        await app.StartAsync(Cancellation);
        return app;
    }
}
