using Ercot.Compliance.Import.Tests.Fuzzing;
using SharpFuzz;

switch (args)
{
    case ["seeds", var folder]:
        foreach (var (number, seed) in (await ExportTrial.SeedsAsync()).Index())
        {
            await File.WriteAllBytesAsync(Path.Combine(folder, $"{number}"), seed);
        }

        return 0;
    case ["instrument", var assembly]:
        Fuzzer.Instrument(assembly, _ => true, Options.Value);
        return 0;
    case ["guided", var file]:
        Fuzzer.OutOfProcess.Run((Stream _) => Try(file));
        return 0;
    case ["replay", var file]:
        Try(file);
        return 0;
    default:
        Console.Error.WriteLine("Usage: ops/fuzz [SECONDS]");
        return 2;
}

// One thread, so that the same bytes take the same branches.
static void Try(string file) => ExportTrial.Run(file, new() { Threads = 1, LeastPartBytes = 100, BlockBytes = 256 });
