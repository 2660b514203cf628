using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using static Ercot.Compliance.Import.Disclosures.ErcotColumns;

namespace Ercot.Compliance.Import.Disclosures;

/// <summary>What a QSE must supply in each hour, which its COP has to add up to.</summary>
internal sealed class SupplyResponsibilitiesTable() : HourlyTable(Disclosure.SupplyResponsibilities, Qse, OperatingDay, Owed.All)
{
    private static readonly Column Qse = CommonColumns.Qse with { Required = true };
    private static readonly Column OperatingDay = new("operating_day", "The Operating Day.") { Required = true };

    private static readonly ProductColumns Owed =
        new(Figure("reg_up_mw"), Figure("reg_down_mw"), [Figure("rrs_mw")], [Figure("ecrs_mw")], Figure("nonspin_mw"));

    public override IReadOnlyList<Column> Marks => Owed.All;

    protected override Func<HourlyRow> Open(Row row) => () => new(row.Identifier(Qse), default, null, Owed.Read(row), null, row.Source);

    protected override string Spell(string name, Row row, FactBatch batch) => name.ToUpperInvariant();
}
