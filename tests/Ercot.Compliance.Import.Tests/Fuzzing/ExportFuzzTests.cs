namespace Ercot.Compliance.Import.Tests.Fuzzing;

public sealed class ExportFuzzTests : IDisposable
{
    private readonly TempFolder folder = new();

    [Fact]
    public async Task Every_seed_gives_samples() =>
        Assert.All(await ExportTrial.SeedsAsync(), seed => Assert.NotEqual(0, ExportTrial.Run(folder.Write("a", seed).Name, new())));

    [Fact]
    public async Task A_damaged_export_is_read_or_refused_alike_on_both_paths()
    {
        var seeds = await ExportTrial.SeedsAsync();
        Seeds.Each(3000, random => ExportTrial.Run(
            folder.Write("a", Mutation.Of(seeds[random.Next(seeds.Count)], random)).Name,
            new() { Threads = random.Next(1, 4), LeastPartBytes = random.Next(40, 400), BlockBytes = 256 }));
    }

    public void Dispose() => folder.Dispose();
}
