using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using static Ercot.Compliance.Import.Disclosures.ErcotColumns;

namespace Ercot.Compliance.Import.Disclosures;

/// <summary>ERCOT's 60-day DAM generation, load and storage files.</summary>
internal sealed class DamAwardsTable()
    : HourlyTable(Disclosure.ErcotDam, ResourceName, DeliveryDate, [CommonColumns.Qse, ResourceType, MostConsumption, .. Awards.All])
{
    private static readonly Column MostConsumption = Figure("Max Power Consumption for Load Resource");

    private static readonly ProductColumns Awards = new(
        Figure("RegUp Awarded"),
        Figure("RegDown Awarded"),
        [Figure("RRS Awarded"), Figure("RRSPFR Awarded"), Figure("RRSFFR Awarded"), Figure("RRSUFR Awarded")],
        [Figure("ECRSSD Awarded", "ECRS Awarded"), Figure("ECRSMD Awarded")],
        Figure("NonSpin Awarded"))
    { EmptyIsNone = true };

    public override IReadOnlyList<Column> Marks => Awards.All;

    public override bool Published => true;

    protected override Func<HourlyRow> Open(Row row)
    {
        var qses = new Codes(row, CommonColumns.Qse, qse => qse);
        var ofLoads = row.Header.Has(MostConsumption) || row.Header.KeyOf(ResourceName) != ResourceName.Key;
        return () => new(qses.Read(), ofLoads ? ResourceKind.Load : KindByType(row), null, Awards.Read(row), null, row.Source);
    }
}
