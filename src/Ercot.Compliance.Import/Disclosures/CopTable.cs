using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Values;
using static Ercot.Compliance.Import.Disclosures.ErcotColumns;

namespace Ercot.Compliance.Import.Disclosures;

/// <summary>ERCOT's 60-day snapshot of Current Operating Plans, or a QSE's own plan in that layout.</summary>
internal sealed class CopTable()
    : HourlyTable(Disclosure.ErcotCop, ResourceName, DeliveryHour, [CommonColumns.Qse, Status, Hsl, MostCharge, Updated, .. Planned.All])
{
    private static readonly Column Status = new("Status", "The expected Resource Status.") { Required = true, MayBeEmpty = true };
    private static readonly Column Hsl = Figure("High Sustained Limit");
    private static readonly Column MostCharge = Figure("Maximum SOC", "Max SOC");
    private static readonly Column Updated = new("Update Time", "Only in the report of all updates.") { Aliases = ["submittime", "cancelflag"] };
    private static readonly ProductColumns Planned = new("*");

    public override IReadOnlyList<Column> Marks => [.. Planned.All, Hsl];

    public override bool Published => true;

    protected override string? WhySkipped(TableRows rows) =>
        rows.Row.Header.Has(Updated) ? "It lists every update to the COP; the Adjustment Period snapshot is the one that binds." : null;

    protected override Func<HourlyRow> Open(Row row)
    {
        var (qses, statuses) = (new Codes(row, CommonColumns.Qse, qse => qse), new Codes(row, Status, status => status.ToUpperInvariant()));
        var stated = Array.FindAll(Products.All, product => Planned.Of(product).Any(row.Header.Has));
        return () =>
        {
            // In a plan, NA is R's empty cell and not the status that SCED's files have.
            var (status, mw) = (row[Status] is "NA" ? null : ReadStatus(row, Status, statuses), Planned.Read(row));
            List<string> lacks = status is null ? ["a status"] : [];
            lacks.AddRange(stated.Where(product => mw[product] is null && Existed(product, row)).Select(product => product.Title()));
            return new(qses.Read(), KindOf(row, status), status, mw, lacks.Count == 0 ? null : Say.List(lacks), row.Source);
        };
    }

    /// <summary>Gridstatus gives the plans of every year a column for ECRS, which began on 2023-06-10.</summary>
    private static bool Existed(Product product, Row row) => product != Product.Ecrs
        || Stamps.Parse(row[DeliveryHour[0]], false, out var stamp) != StampProblem.None || stamp.Date >= new LocalDate(2023, 6, 10);

    private static ResourceKind KindOf(Row row, string? status) =>
        Statuses.IsOfControllableLoad(status) ? ResourceKind.ControllableLoad
        : Statuses.IsOfLoad(status) ? ResourceKind.Load
        : row.Mw(MostCharge) > 0 ? ResourceKind.Storage
        : ResourceKind.Generation;
}
