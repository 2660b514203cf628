namespace Ercot.Compliance.Import.Exports;

/// <summary>Where a row has one point. A wide row has a lane for each tag, and a long row has one. A position of -1 is no column.</summary>
/// <param name="Values">Several where numbers and words have a column each.</param>
internal sealed record Lane(int Time, int Date, int[] Values)
{
    /// <summary>The tag as the header spells it; null in a long file.</summary>
    public string? Tag { get; init; }

    /// <summary>The columns of a long file that may hold the tag, the likeliest first.</summary>
    public int[] Tags { get; init; } = [];

    public int Quality { get; init; } = -1;

    public int Unit { get; init; } = -1;
}
