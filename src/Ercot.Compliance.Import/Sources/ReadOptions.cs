namespace Ercot.Compliance.Import.Sources;

/// <summary>What the user says about files that do not say it themselves.</summary>
internal sealed record ReadOptions
{
    public static ReadOptions Default { get; } = new();

    /// <summary><c>--map ours=theirs</c>: our column's name to the file's.</summary>
    public IReadOnlyDictionary<string, string> Map { get; init; } = new Dictionary<string, string>();

    /// <summary><c>--timezone</c>: the clock of times that have no offset. Null is Central Prevailing Time.</summary>
    public DateTimeZone? TimeZone { get; init; }

    /// <summary><c>--dates day-first|month-first</c>.</summary>
    public bool? DayFirst { get; init; }

    /// <summary><c>--decimal comma|point</c>.</summary>
    public bool? DecimalComma { get; init; }

    /// <summary>Told the file, the bytes read, and its size where known. Calls never overlap, but may come from any thread.</summary>
    public Action<string, long, long?>? Progress { get; init; }
}
