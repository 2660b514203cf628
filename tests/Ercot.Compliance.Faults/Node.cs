using System.Diagnostics;
using Ercot.Compliance.Ledger.Embedded;

namespace Ercot.Compliance.Faults;

/// <summary>One <c>serve</c>, which comes back at the same address.</summary>
internal sealed class Node(Site site) : IDisposable
{
    private Process? process;

    public Uri Address { get; } = new($"http://127.0.0.1:{Cluster.FreePort()}");

    /// <summary>Wolverine's name for the running process.</summary>
    public Guid Id { get; private set; }

    public bool IsKilled => process is null;

    public async Task StartAsync()
    {
        var before = await site.NodeIdsAsync();
        process = site.Start("serve", "--urls", Address.OriginalString);
        await ReadyAsync();
        Id = (await site.NodeIdsAsync()).Except(before).Single();
    }

    public Task ReadyAsync() => Promise.UntilAsync(
        async () =>
        {
            Promise.Keep(process is { HasExited: false }, $"The node at {Address} ended by itself.");
            try
            {
                using var answer = await site.Http.GetAsync(new Uri(Address, "/health"));
                return answer.IsSuccessStatusCode;
            }
            catch (HttpRequestException)
            {
                return false;
            }
        },
        $"the node at {Address} is ready");

    public void Dispose()
    {
        process?.Kill();
        process?.WaitForExit();
        process?.Dispose();
        process = null;
    }
}
