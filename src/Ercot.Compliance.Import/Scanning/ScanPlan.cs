namespace Ercot.Compliance.Import.Scanning;

/// <summary>How a plain file is shared out among threads. No setting changes a result.</summary>
internal sealed record ScanPlan
{
    /// <summary>With none, every file goes through the forgiving reader. Past eight, the disk sets the pace.</summary>
    public int Threads { get; init; } = Math.Min(Environment.ProcessorCount, 8);

    public int LeastPartBytes { get; init; } = 4 << 20;

    /// <summary>Small enough that a block and its index stay in a core's cache.</summary>
    public int BlockBytes { get; init; } = 128 << 10;
}
