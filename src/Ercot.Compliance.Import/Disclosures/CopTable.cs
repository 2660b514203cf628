using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using static Ercot.Compliance.Import.Disclosures.ErcotColumns;

namespace Ercot.Compliance.Import.Disclosures;

/// <summary>ERCOT's 60-day snapshot of Current Operating Plans, or a QSE's own plan in that layout.</summary>
internal sealed class CopTable()
    : HourlyTable(Disclosure.ErcotCop, ResourceName, DeliveryDate, [CommonColumns.Qse, Status, Hsl, MostCharge, Updated, .. Planned.All])
{
    private static readonly Column Status = new("Status", "The expected Resource Status.") { Required = true, MayBeEmpty = true };
    private static readonly Column Hsl = Figure("High Sustained Limit");
    private static readonly Column MostCharge = Figure("Maximum SOC");
    private static readonly Column Updated = new("Update Time", "Only in the report of all updates.") { Aliases = ["submittime", "cancelflag"] };

    private static readonly ProductColumns Planned = new(
        Figure("Reg Up"), Figure("Reg Down"), [Figure("RRS"), Figure("RRSPFR"), Figure("RRSFFR"), Figure("RRSUFR")],
        [Figure("ECRS")], Figure("NSPIN"));

    public override IReadOnlyList<Column> Marks => [.. Planned.All, Hsl];

    public override bool Published => true;

    public override void Read(TableRows rows, FactBatch batch)
    {
        if (rows.Row.Header.Has(Updated))
        {
            DisclosureTables.Skip(rows, "It lists every update to the COP; the Adjustment Period snapshot is the one that binds.");
        }
        else
        {
            base.Read(rows, batch);
        }
    }

    protected override Func<HourlyRow> Open(Row row)
    {
        var (qses, statuses) = (new Codes(row, CommonColumns.Qse, qse => qse), new Codes(row, Status, status => status.ToUpperInvariant()));
        var stated = Array.FindAll(Products.All, product => Planned.Of(product).Any(row.Header.Has));
        return () =>
        {
            var (status, mw) = (statuses.Read(), Planned.Read(row));
            List<string> lacks = status is null ? ["a status"] : [];
            lacks.AddRange(stated.Where(product => mw[product] is null).Select(product => product.Title()));
            return new(qses.Read(), KindOf(row, status), status, mw, lacks.Count == 0 ? null : Say.List(lacks), row.Source);
        };
    }

    private static ResourceKind KindOf(Row row, string? status) =>
        Statuses.IsOfControllableLoad(status) ? ResourceKind.ControllableLoad
        : Statuses.IsOfLoad(status) ? ResourceKind.Load
        : row.Mw(MostCharge) > 0 ? ResourceKind.Storage
        : ResourceKind.Generation;
}
