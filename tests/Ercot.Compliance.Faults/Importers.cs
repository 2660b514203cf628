using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;

namespace Ercot.Compliance.Faults;

/// <summary>Imports batches through the command line and through each node's API. A failure must be one that the docs name.</summary>
internal sealed class Importers(Site site)
{
    private const int DatabaseUnavailable = 3, Killed = 137;

    // Recent, so that each failed test is news.
    private readonly Instant first = SystemClock.Instance.Today().PlusDays(-20).Start();
    private int count;

    public ConcurrentQueue<Batch> Batches { get; } = [];

    /// <summary>The command that is importing now.</summary>
    public Process? Command { get; private set; }

    public Task RegisterFleetAsync()
    {
        var names = Enumerable.Range(0, Batch.Resources).Select(Batch.Resource).ToList();
        var testedOn = first.Day().PlusYears(-4).Iso();
        return RecordAsync(
            ("resources.csv", "resource,qse,kind,registered_on\n" + string.Concat(names.Select(name => $"{name},QALPHA,generation,2000-01-01\n"))),
            ("tests.csv", "resource,at,event,service\n" + string.Concat(names.Select(name => $"{name},{testedOn},test-passed,regulation\n"))),
            ("contacts.csv", "role,qse,email\ncompliance-representative,QALPHA,rep@q.example\n"));
    }

    /// <summary>Records files while nothing is broken.</summary>
    public async Task RecordAsync(params (string Name, string Csv)[] files) =>
        Promise.Keep(await PostAsync(site.Nodes.First(node => !node.IsKilled), files, null), $"{files[0].Name} was not recorded.");

    /// <summary>Each importer works until told to stop, and then finishes what it has begun.</summary>
    public Task RunAsync(CancellationToken stop) =>
        Task.WhenAll(site.Nodes.Select(node => RepeatAsync(batch => SendAsync(node, batch), stop)).Append(RepeatAsync(ImportAsync, stop)));

    public async Task SendAsync(Node node, Batch batch) => batch.Acknowledged = await PostAsync(node, batch.Files, batch.Name);

    private async Task RepeatAsync(Func<Batch, Task> import, CancellationToken stop)
    {
        while (!stop.IsCancellationRequested)
        {
            var batch = new Batch(Interlocked.Increment(ref count), first);
            Batches.Enqueue(batch);
            await import(batch);
            await Task.Delay(batch.Acknowledged ? 150 : 500, CancellationToken.None);
        }
    }

    private async Task ImportAsync(Batch batch)
    {
        var command = Command = site.Start(["import", .. batch.Files.Select(file => site.Folder.Write(file.Name, file.Csv))]);
        await command.StandardOutput.ReadToEndAsync();
        await command.WaitForExitAsync();
        Promise.Keep(command.ExitCode is 0 or DatabaseUnavailable or Killed, $"The import of {batch.Name} exited with {command.ExitCode}.");
        batch.Acknowledged = command.ExitCode == 0;
    }

    private async Task<bool> PostAsync(Node node, IEnumerable<(string Name, string Csv)> files, string? key)
    {
        using var form = new MultipartFormDataContent();
        foreach (var (name, csv) in files)
        {
            form.Add(new StringContent(csv), "file", name);
        }

        using var request = new HttpRequestMessage(HttpMethod.Post, new Uri(node.Address, "/api/v1/imports")) { Content = form };
        request.Headers.Add("Idempotency-Key", key ?? $"{Guid.NewGuid()}");
        try
        {
            using var answer = await site.Http.SendAsync(request);
            Promise.Keep(
                answer.StatusCode is HttpStatusCode.OK or HttpStatusCode.ServiceUnavailable,
                $"The import of {key} was answered with {answer.StatusCode}: {await answer.Content.ReadAsStringAsync()}");
            return answer.IsSuccessStatusCode;
        }
        catch (Exception error) when (error is HttpRequestException or System.Net.Sockets.SocketException)
        {
            return false;
        }
    }
}
