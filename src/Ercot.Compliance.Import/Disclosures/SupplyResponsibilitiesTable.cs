using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using static Ercot.Compliance.Import.Disclosures.ErcotColumns;

namespace Ercot.Compliance.Import.Disclosures;

/// <summary>What a QSE must supply in each hour, which its COP has to add up to.</summary>
internal sealed class SupplyResponsibilitiesTable(Column[] time, ProductColumns owed, params Column[] others)
    : HourlyTable(Disclosure.SupplyResponsibilities, Qse, time, [.. owed.All, .. others])
{
    private static readonly Column Qse = CommonColumns.Qse with { Required = true };

    public static SupplyResponsibilitiesTable Ours { get; } = new(
        [new("operating_day", "The Operating Day.") { Required = true }, CommonColumns.HourEnding],
        new(Figure("reg_up_mw"), Figure("reg_down_mw"), Figure("rrs_mw"), Figure("ecrs_mw"), Figure("nonspin_mw")));

    /// <summary>NP1-302, AS Obligation and Responsibility. An obligation is what the QSE must buy or arrange, not what it provides.</summary>
    public static SupplyResponsibilitiesTable Ercots { get; } =
        new(DeliveryHour, new("* Responsibility", "* Resp", "* Supply Responsibility"), ResourceName with { Required = false });

    public override IReadOnlyList<Column> Marks => owed.All;

    public override bool Published => this == Ercots;

    protected override string? WhySkipped(TableRows rows) =>
        rows.Row.Header.Has(ResourceName) ? "It has responsibilities by Resource, under other names than those of a COP." : null;

    protected override Func<HourlyRow> Open(Row row) => () => new(row.Identifier(Qse), default, null, owed.Read(row), null, row.Source);

    protected override string Spell(string name, Row row, FactBatch batch) => name.ToUpperInvariant();
}
