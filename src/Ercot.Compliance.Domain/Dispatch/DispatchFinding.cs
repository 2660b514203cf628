using System.Text.Json.Serialization;

namespace Ercot.Compliance.Domain.Dispatch;

/// <summary>What one check found in some runs, hours or days. The explanation and the source are those of the largest case.</summary>
/// <param name="Resource">Null for a finding about a QSE as a whole.</param>
internal sealed record DispatchFinding(
    string? Resource,
    string Qse,
    DispatchCheck Check,
    Product? Product,
    int Count,
    Instant First,
    Instant Last,
    decimal? LargestMw,
    Instant LargestAt,
    string Explanation,
    string File,
    int Line)
{
    /// <summary>What the check counts. Given by a review, and not stored.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Unit { get; init; }

    /// <summary>Given by a review, since it depends on the rulebook. It is not stored.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Rule { get; init; }

    /// <summary>The earliest of equal cases stands for them all, so that their order does not matter.</summary>
    public DispatchFinding Merge(DispatchFinding other)
    {
        var largest = other.LargestMw > LargestMw || (other.LargestMw == LargestMw && other.LargestAt < LargestAt) ? other : this;
        return largest with { Count = Count + other.Count, First = Instant.Min(First, other.First), Last = Instant.Max(Last, other.Last) };
    }
}
