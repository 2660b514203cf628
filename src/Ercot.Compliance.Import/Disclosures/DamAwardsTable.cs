using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using static Ercot.Compliance.Import.Disclosures.ErcotColumns;

namespace Ercot.Compliance.Import.Disclosures;

/// <summary>ERCOT's 60-day DAM generation, load and storage files.</summary>
internal sealed class DamAwardsTable()
    : HourlyTable(Disclosure.ErcotDam, ResourceName, DeliveryHour, [CommonColumns.Qse, ResourceType, MostConsumption, Sasm, .. Awards.All])
{
    private static readonly Column MostConsumption = Figure("Max Power Consumption for Load Resource", "Max Power Consumption");
    private static readonly Column Sasm = new("SASM ID", "Only in the reports of a supplemental market.");
    private static readonly ProductColumns Awards = new("* Awarded", "* Award") { EmptyIsNone = true };

    public override IReadOnlyList<Column> Marks => Awards.All;

    public override bool Published => true;

    protected override string? WhySkipped(TableRows rows) =>
        rows.Row.Header.Has(Sasm) || Path.GetFileName(rows.File).StartsWith("60d_SASM", StringComparison.OrdinalIgnoreCase)
            ? "It has the awards of a Supplemental Ancillary Services Market (SASM). They are not day-ahead awards, and no check uses them."
            : null;

    protected override Func<HourlyRow> Open(Row row)
    {
        var qses = new Codes(row, CommonColumns.Qse, qse => qse);
        var ofLoads = row.Header.Has(MostConsumption) || row.Header.KeyOf(ResourceName) != ResourceName.Key;
        return () => new(qses.Read(), ofLoads ? ResourceKind.Load : KindByType(row), null, Awards.Read(row), null, row.Source);
    }
}
