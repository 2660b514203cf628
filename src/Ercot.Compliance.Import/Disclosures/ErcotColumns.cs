using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Disclosures;

/// <summary>Columns that several of ERCOT's files share.</summary>
internal static class ErcotColumns
{
    public static readonly Column ResourceName = new("Resource Name", "The Resource's name.") { Required = true, Aliases = ["loadresourcename"] };

    public static readonly Column IntervalEnd = new("Interval End", "Beside Interval Start.") { Aliases = ["intervalendutc", "intervalendlocal"] };

    /// <summary>ERCOT's day and hour ending, in whose place gridstatus puts the hour's start and end.</summary>
    public static readonly Column[] DeliveryHour =
    [
        new("Delivery Date", "The Operating Day.") { Required = true, Aliases = ["intervalstartutc", "intervalstart", "intervalstartlocal"] },
        CommonColumns.HourEnding with { Required = false },
        IntervalEnd,
    ];

    public static readonly Column ResourceType = new("Resource Type", "In the generation and storage files.");

    public static Column Figure(string name, params string[] aliases) =>
        Column.Number(name, name) with { Aliases = [.. aliases.Select(Spelling.Key)] };

    /// <summary>The key of the name under which the header has the column; empty when it has none.</summary>
    public static string KeyOf(this Header header, Column column) => header.Has(column) ? Spelling.Key(header.Names[header[column]]) : "";

    public static bool IsInUtc(this Header header, Column column) => header.KeyOf(column).EndsWith("utc", StringComparison.Ordinal);

    public static Instant? ReadTime(TableRows rows, Column column, bool inUtc) => !inUtc ? rows.Times.Time(column)
        : rows.Times.Stamp(column) is not { } stamp ? null
        : Instant.FromUnixTimeMilliseconds(stamp.LocalMilliseconds) - Duration.FromSeconds(stamp.OffsetSeconds ?? 0);

    /// <summary>Any word that is not known to be Off-Line counts as On-Line, so a code or a mark for nothing must not pass as one.</summary>
    public static string? ReadStatus(Row row, Column column, Codes statuses) =>
        row[column] is not "NA" && Words.MarksBadSample(row[column]) ? null
        : Numbers.TryParse(row[column], '.', out _)
            ? row.Refused<string>(column, "Expected a Resource Status such as ON, not a number. Replace each code with its status.")
            : statuses.Read();

    /// <summary>Before batteries had a file of their own, their discharging half was a generator of type PWRSTR.</summary>
    public static ResourceKind KindByType(Row row) =>
        Words.Is(row[ResourceType], "ESR") || Words.Is(row[ResourceType], "PWRSTR") ? ResourceKind.Storage : ResourceKind.Generation;
}
