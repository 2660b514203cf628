using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Tables;

namespace Ercot.Compliance.Import.Disclosures;

/// <summary>The tables that the dispatch checks read.</summary>
internal static class DisclosureTables
{
    public static IReadOnlyList<Table> All { get; } =
    [
        new ScedTable(), new DamAwardsTable(), new CopTable(), SupplyResponsibilitiesTable.Ours, SupplyResponsibilitiesTable.Ercots,
        new UnusedReportTable(),
    ];

    public static void Skip(TableRows rows, string why) => rows.Warnings.Add(new Fault(new(rows.File, 0), null, null, $"Skipped. {why}"));

    public static Fault Conflict(Source source, string name, string when) => new(
        source, null, null,
        $"{name} has other values for {when} in an earlier row or file. A reissue must have its original's name, or come by itself.");
}
