namespace Ercot.Compliance.Import.Scoring;

/// <summary>How a plain file is shared out among threads. No setting changes a result.</summary>
internal sealed record ScanPlan
{
    /// <summary>With none, every file goes through the forgiving reader.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;
}
