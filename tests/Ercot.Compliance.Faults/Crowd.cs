using System.Net;
using System.Net.Http.Json;
using System.Text.RegularExpressions;
using Ercot.Compliance.Ledger.Embedded;
using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Ledger.Streams;
using Npgsql;

namespace Ercot.Compliance.Faults;

/// <summary>On a node with a pool of 10, 300 pages are asked for at once while 50 writers wait behind an import that does not end.</summary>
internal sealed partial class Crowd : LoneFault
{
    private const int Pages = 300, Writers = 50;

    public override async Task<Round> RunAsync(Site site, Random random)
    {
        var (database, address) = (await site.Postgres.NewDatabaseAsync(), $"http://127.0.0.1:{Cluster.FreePort()}");
        var link = (await site.OutputAsync("users", "add", "officer", "--role", "officer", "--site", address, "--db", database)).Split('\n')[^1];
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(address), Timeout = Promise.Patience };
        http.DefaultRequestHeaders.Authorization = new("Bearer", await site.OutputAsync("tokens", "create", "officer", "--db", database));
        using var serve = site.Start("serve", "--urls", address, "--db", $"{database};Maximum Pool Size=10");
        try
        {
            await Promise.UntilAsync(() => Task.FromResult(site.LastWords().Contains($"serve {serve.Id}: Listening")), "serve listens");
            await SignInAsync(http, link);
            await ExpectAsync([RegisterAsync(http, "UNIT")], "writers");

            // The import takes the ledger's lock, and then cannot write the notice book of its test.
            await using var obstacle = new NpgsqlConnection($"{database};Pooling=false");
            await obstacle.OpenAsync();
            await obstacle.ExecuteAsync($"begin; lock table {NoticeBookTable.Name} in share mode", [], default);
            var file = site.Folder.Write("crowd.csv", "resource,at,event,service\nUNIT,2024-01-10,test-passed,rrs\n");
            var import = site.OutputAsync("import", file, "--db", database);
            await Promise.UntilAsync(
                () => obstacle.ScalarAsync<bool>(
                    $"select exists (select from pg_locks where relation = '{NoticeBookTable.Name}'::regclass and not granted)", [], default),
                "the import is writing");

            var writers = Enumerable.Range(0, Writers).Select(number => RegisterAsync(http, Batch.Resource(0) + number)).ToList();
            await Task.Delay(random.Next(1000));
            await ExpectAsync(Enumerable.Repeat("/resources/UNIT", Pages).Append("/health").Select(page => http.GetAsync(page)), "pages");
            Promise.Keep(!writers.Exists(writer => writer.IsCompleted), "A writer was answered before the import had ended.");

            await obstacle.CloseAsync();
            await import;
            await ExpectAsync(writers, "writers");
            var resources = (await site.OutputAsync("status", "--service", "rrs", "--format", "csv", "--db", database)).Split('\n').Length - 1;
            Promise.Keep(resources == Writers + 1, $"{resources} Resources are on record.");
            await site.OutputAsync("verify", "--db", database);
            return new(Fault.Crowd, Writers + 2, 0, 0, TimeSpan.Zero);
        }
        finally
        {
            serve.Kill();
        }
    }

    private static async Task SignInAsync(HttpClient http, string link)
    {
        var token = FormToken().Match(await http.GetStringAsync(link)).Groups[1].Value;
        using var form = new FormUrlEncodedContent([new("__RequestVerificationToken", token)]);
        (await http.PostAsync(link, form)).Dispose();
    }

    private static async Task<HttpResponseMessage> RegisterAsync(HttpClient http, string resource)
    {
        using var row = JsonContent.Create(new { resource, qse = "QALPHA", kind = "generation", registered_on = "2020-01-01" });
        row.Headers.Add("Idempotency-Key", resource);
        return await http.PostAsync("/api/v1/tables/resources", row);
    }

    // Whoever is not signed in ends on the sign-in page, which is a 200 too.
    private static async Task ExpectAsync(IEnumerable<Task<HttpResponseMessage>> requests, string what)
    {
        var failed = (await Task.WhenAll(requests))
            .Where(answer => answer.StatusCode != HttpStatusCode.OK || answer.RequestMessage!.RequestUri!.AbsolutePath == "/sign-in").ToList();
        Promise.Keep(failed.Count == 0, $"{failed.Count} {what} were not served: {failed.FirstOrDefault()}");
    }

    [GeneratedRegex("name=\"__RequestVerificationToken\" type=\"hidden\" value=\"([^\"]+)\"")]
    private static partial Regex FormToken();
}
