using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Disclosures;

/// <summary>Columns that several of ERCOT's files share.</summary>
internal static class ErcotColumns
{
    public static readonly Column ResourceName = new("Resource Name", "The Resource's name.") { Required = true, Aliases = ["loadresourcename"] };

    public static readonly Column DeliveryDate = new("Delivery Date", "The Operating Day.") { Required = true };

    public static readonly Column ResourceType = new("Resource Type", "In the generation and storage files.");

    public static Column Figure(string name, params string[] aliases) =>
        Column.Number(name, name) with { Aliases = [.. aliases.Select(Spelling.Key)] };

    /// <summary>The key of the name under which the header has the column; empty when it has none.</summary>
    public static string KeyOf(this Header header, Column column) => header.Has(column) ? Spelling.Key(header.Names[header[column]]) : "";

    /// <summary>Before batteries had a file of their own, their discharging half was a generator of type PWRSTR.</summary>
    public static ResourceKind KindByType(Row row) =>
        Words.Is(row[ResourceType], "ESR") || Words.Is(row[ResourceType], "PWRSTR") ? ResourceKind.Storage : ResourceKind.Generation;
}
