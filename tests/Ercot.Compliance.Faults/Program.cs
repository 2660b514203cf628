using System.Diagnostics;
using System.Runtime.InteropServices;
using Ercot.Compliance.Faults;

if (args is not [var program, var countText, var seedText] || !int.TryParse(countText, out var count) || !int.TryParse(seedText, out var seed))
{
    Console.Error.WriteLine("Usage: ops/faults [COUNT [SEED]]");
    return 2;
}

// Ctrl-C ends the series after the fault under way, so that its processes are stopped and its disk is unmounted.
var interrupted = false;
using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => signal.Cancel = interrupted = true);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, signal => signal.Cancel = interrupted = true);

await using var site = new Site(program);
var (importers, rounds) = (new Importers(site), new List<Round>());
try
{
    await site.StartAsync();
    await importers.RegisterFleetAsync();
    var series = new Series(site, importers, seed);
    while (rounds.Count < count && !interrupted)
    {
        var watch = Stopwatch.StartNew();
        rounds.Add(await series.NextAsync());
        Console.Error.WriteLine($"{rounds.Count}/{count} {rounds[^1]}, {watch.Elapsed.TotalSeconds:0.0} s");
    }
}
catch (BrokenPromiseException broken)
{
    Console.WriteLine($"Fault {rounds.Count + 1} of seed {seed}: {broken.Message}\n\n{site.LastWords()}\nfaults: {rounds.Count} passed, 1 failed");
    return 1;
}

Console.WriteLine("| Fault | Times | Imports | Cut off, not recorded | Cut off, but recorded | Longest wait for notices |");
Console.WriteLine("| --- | --- | --- | --- | --- | --- |");
foreach (var kind in rounds.GroupBy(round => round.Fault).OrderBy(kind => kind.Key))
{
    Console.WriteLine(
        $"| {kind.Key.Name()} | {kind.Count()} | {kind.Sum(round => round.Imports)} | {kind.Sum(round => round.Lost)} "
        + $"| {kind.Sum(round => round.Unacknowledged)} | {kind.Max(round => round.Wait.TotalSeconds):0} s |");
}

var notices = site.Mail.Received.Select(message => message.MessageId).Distinct().Count();
Console.WriteLine($"\n{notices} notices arrived, with {site.Mail.Received.Count - notices} repeats under the same id.");
Console.WriteLine($"faults: {rounds.Count} passed, 0 failed");
return interrupted ? 130 : 0;
