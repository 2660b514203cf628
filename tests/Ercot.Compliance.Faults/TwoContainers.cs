using System.Text.Json;
using Ercot.Compliance.Tests.Embedded;

namespace Ercot.Compliance.Faults;

/// <summary>Containers on one volume with an embedded ledger: two imports at once, one beside <c>serve</c>, and one as that is killed.</summary>
internal sealed class TwoContainers : LoneFault
{
    private const int DatabaseUnavailable = 3;

    public override string? Obstacle => Container.IsPossible ? null : Container.Needs;

    public override async Task<Round> RunAsync(Site site, Random random)
    {
        using var volume = new ScratchFolder();
        var (stagger, killAfter) = (random.Next(1500), random.Next(3000));
        List<bool> acknowledged = [.. await Task.WhenAll(ImportAsync(0), ImportAsync(1, stagger))];
        using (var serve = site.Start(Container.Launcher, volume["data"], "serve", "--urls", "http://127.0.0.1:0"))
        {
            try
            {
                await Promise.UntilAsync(() => Task.FromResult(site.LastWords().Contains($"serve {serve.Id}: Listening")), "serve listens");
                acknowledged.Add(await ImportAsync(2));
                Promise.Keep(!acknowledged[2], "An import was acknowledged while another container had the server.");
                var waiting = ImportAsync(3);
                await Task.Delay(killAfter);
                Promise.Keep(!serve.HasExited, "serve ended by itself.");
                serve.Kill();
                acknowledged.Add(await waiting);
            }
            finally
            {
                serve.Kill();
            }
        }

        var status = await InContainerAsync("status", "--format", "json");
        Promise.Keep(status.ExitCode == 0, $"status exited with {status.ExitCode} once the other containers had gone.");
        var recorded = JsonElement.Parse(status.Output).EnumerateArray().Select(row => row.GetProperty("resource").GetString()).ToHashSet();
        Promise.Keep(
            recorded.SetEquals(acknowledged.Index().Where(import => import.Item).Select(import => Batch.Resource(import.Index))),
            $"Acknowledged: {string.Join(", ", acknowledged)}. Recorded: {string.Join(", ", recorded)}.");
        Promise.Keep((await InContainerAsync("verify")).ExitCode == 0, "verify failed.");
        return new(Fault.TwoContainers, acknowledged.Count, acknowledged.Count(done => !done), 0, TimeSpan.Zero);

        async Task<bool> ImportAsync(int number, int delay = 0)
        {
            await Task.Delay(delay);
            var (exitCode, _) = await InContainerAsync(
                "import", volume.Write($"{number}.csv", $"resource,qse,kind,registered_on\n{Batch.Resource(number)},QALPHA,generation,2000-01-01\n"));
            Promise.Keep(exitCode is 0 or DatabaseUnavailable, $"Import {number} exited with {exitCode}.");
            return exitCode == 0;
        }

        async Task<(int ExitCode, string Output)> InContainerAsync(params string[] arguments)
        {
            using var process = site.Start(Container.Launcher, volume["data"], arguments);
            var output = process.StandardOutput.ReadToEndAsync();
            await process.WaitForExitAsync().WithinPatienceAsync($"{arguments[0]} has finished in its container");
            return (process.ExitCode, await output);
        }
    }
}
