using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Intake;

namespace Ercot.Compliance.Import.Sources;

/// <summary>What a quality of 0 means: bad in OPC DA, and good in AVEVA, Ignition 8 and OPC UA.</summary>
internal enum QualityScale
{
    OpcDa,
    ZeroGood,
}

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

    /// <summary><c>--resource</c>: whose telemetry a file holds that names no Resource.</summary>
    public string? Resource { get; init; }

    /// <summary><c>--quality opc-da|zero-good</c>.</summary>
    public QualityScale? Quality { get; init; }

    /// <summary>The ledger's tags, asked for only when a file may be an export. Null where there is no ledger.</summary>
    public Func<IReadOnlyList<OwnedTag>>? RecordedTags { get; init; }

    /// <summary>Calls never overlap, but may come from any thread.</summary>
    public Action<Headway>? Progress { get; init; }
}
