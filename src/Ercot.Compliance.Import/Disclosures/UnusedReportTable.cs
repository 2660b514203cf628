using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Tables;

namespace Ercot.Compliance.Import.Disclosures;

/// <summary>
/// Other members of ERCOT's zips. They are known by a telltale column, so that one which is unpacked and named along with the rest
/// is skipped, where a file that nothing recognises would be refused.
/// </summary>
internal sealed class UnusedReportTable() : Table("ercot-unused", Time, Telltale)
{
    private static readonly Column Time = new("SCED Time Stamp", "When.")
    {
        Required = true,
        Aliases = [.. ScedColumns.Time.Aliases, "deliverydate", .. ErcotColumns.DeliveryHour[0].Aliases, "intervaltime"],
    };

    private static readonly Column Telltale = new("HDL Manual", "A column that none of the files which are read has.")
    {
        Required = true,
        Aliases =
        [
            "regdn", "totalselfarrangedasregup", "intervalvalue", "multihourblockflag", "multihourblockindicator", "quantitymw1",
            "offerid", "bidid", "energyonlyofferid", "energyonlybidid", "settlementpointsource", "reason",
            "totaltelemetereddsrloads", "multihourblock", "crrid", "crrofferid", "astype", "curvetype", "sasmid", "ophourupdates",
            "countofupdatesduringoperatinghour", "countofupdatesduringoperatingperiod", "regupobligation",
        ],
    };

    public override bool Published => true;

    public override void Read(TableRows rows, FactBatch batch) => DisclosureTables.Skip(rows, "It is one of ERCOT's reports that no check uses.");
}
