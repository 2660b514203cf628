using System.Diagnostics;
using Ercot.Compliance.Benchmarks.Ledger;
using Ercot.Compliance.Benchmarks.Timing;
using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Benchmarks.Web;

/// <summary>Times requests to a running server over loopback, from the same machine, and prints a Markdown table.</summary>
internal static class WebBenchmark
{
    private const int Clients = 16;

    private const int LookUpsEach = 2000;

    private const int Pages = 50;

    public static async Task<int> RunAsync(string program)
    {
        using var folder = new ScratchFolder();
        var today = SystemClock.Instance.Today();
        var hours = FleetFiles.WriteHours(folder["hours.csv"], today.PlusYears(-1), today.PlusDays(-2));
        string[] facts =
        [
            .. FleetFiles.WriteTests(name => folder[name], today.Year - 3, today.Year - 1),
            FleetFiles.WriteDeployments(folder["deployments.csv"], today.Year - 3, today.Year - 1), folder["hours.csv"],
        ];
        TimedProcess.Run(program, ["import", .. facts, "--data", folder["data"]]);

        using var server = new RunningServer(program, folder["data"]);
        await server.SignInAsync();
        Console.WriteLine($"{FleetFiles.Resources:N0} Resources with {hours:N0} hours; {Environment.ProcessorCount} cores, shared with the clients");
        Console.WriteLine("\n| Request | Count | Median | p99 | Slowest |\n| --- | --- | --- | --- | --- |");

        // The first round lets the runtime finish compiling.
        await LookUpsAsync();
        Row($"Status of one Resource, {Clients} clients", await LookUpsAsync());
        Row("The fleet page", await RepeatAsync(Pages, _ => FleetAsync()));
        Row("The fleet page, first after each write", await RepeatAsync(Pages, async unit =>
        {
            var hour = $"resource,operating_day,hour_ending,difference_mw\n{FleetFiles.Name(unit)},{today.PlusDays(-1).Iso()},1,0\n";
            (await server.Client.PostAsync("/api/v1/imports", new StringContent(hour))).EnsureSuccessStatusCode();
            return await FleetAsync();
        }));
        Row("The fleet page as of an earlier day", await RepeatAsync(Pages, back => FleetAsync($"?as_of={today.PlusDays(-1 - back).Iso()}")));
        return 0;

        async Task<List<double>> LookUpsAsync() =>
            [.. (await Task.WhenAll(Enumerable.Range(0, Clients).Select(ClientAsync))).SelectMany(times => times)];

        Task<List<double>> ClientAsync(int client) => RepeatAsync(LookUpsEach, turn =>
        {
            var name = FleetFiles.Name(((client * 61) + turn) % FleetFiles.Resources);
            return TimeAsync($"/api/v1/status?resource={name}", name);
        });

        Task<double> FleetAsync(string query = "") => TimeAsync("/" + query, $"{FleetFiles.Resources:N0} Resources");

        async Task<double> TimeAsync(string address, string expected)
        {
            var start = Stopwatch.GetTimestamp();
            return (await server.Client.GetStringAsync(address)).Contains(expected, StringComparison.Ordinal)
                ? Stopwatch.GetElapsedTime(start).TotalMilliseconds
                : throw new InvalidOperationException($"{address} does not show {expected}.");
        }
    }

    private static Task<List<double>> RepeatAsync(int count, Func<int, Task<double>> timed) =>
        Enumerable.Range(0, count).ToAsyncEnumerable().Select(async (int turn, CancellationToken _) => await timed(turn)).ToListAsync().AsTask();

    private static void Row(string request, List<double> milliseconds)
    {
        milliseconds.Sort();
        Console.WriteLine($"| {request} | {milliseconds.Count:N0} | {At(0.5):0.0} ms | {At(0.99):0.0} ms | {At(1):0.0} ms |");

        double At(double share) => milliseconds[(int)Math.Ceiling(share * milliseconds.Count) - 1];
    }
}
