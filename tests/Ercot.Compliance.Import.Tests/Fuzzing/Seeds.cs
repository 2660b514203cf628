namespace Ercot.Compliance.Import.Tests.Fuzzing;

/// <summary>Runs a check on a series of seeds. A failure shows its seed as the item, and replays from it.</summary>
internal static class Seeds
{
    /// <summary>ERCOT_COMPLIANCE_FUZZ=1000000x30 starts each series at that seed, and makes it 30 times as long.</summary>
    private static readonly int[] Series = [.. (Environment.GetEnvironmentVariable("ERCOT_COMPLIANCE_FUZZ") ?? "0x1").Split('x').Select(int.Parse)];

    public static void Each(int count, Action<Random> check) =>
        Assert.All(Enumerable.Range(Series[0], count * Series[1]), seed => check(new(seed)));
}
