using Ercot.Compliance.Domain.Draft.Settlement;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Tables;
using static Ercot.Compliance.Import.Settlement.SettlementColumns;

namespace Ercot.Compliance.Import.Settlement;

internal static class RucTables
{
    private static readonly Column Point = new("settlement_point", "For a QSE with one row at each Settlement Point.");
    private static readonly Column Rtaml = Needed("rtaml_mwh", "Adjusted Metered Load.");
    private static readonly Column Rtdcexp = Needed("rtdcexp_mw", "DC Tie exports under the Oklaunion Exemption.");
    private static readonly Column Daep = Needed("daep_mw", "Energy bought in the Day-Ahead Market.");
    private static readonly Column Daes = Needed("daes_mw", "Energy sold in the Day-Ahead Market.");
    private static readonly Column Credit = Needed("ruccapcredit_mw", "The capacity credits of the day's earlier RUC processes, added up.");
    private static readonly Column ErcotShortfall = Column.Number("ercot_rucsf_mw", "The shortfall on ERCOT's statement.");
    private static readonly Column ErcotShare = Column.Number("ercot_rucsfrs", "The ratio share on ERCOT's statement.");
    private static readonly Column Haslsnap = Needed("haslsnap_mw", "The HASL in the RUC snapshot.");
    private static readonly Column Hasladj = Needed("hasladj_mw", "The HASL at the end of the Adjustment Period.");
    private static readonly Column WindHsl = Column.Number("wind_hsl_mw", "For wind alone: its HSL in the COP just before the RUC.");
    private static readonly Column Decommitted = new("decommitted_at", "When it was given notice of decommitment.");
    private static readonly Column HaslBefore = Column.Number("hasl_before_mw", "Its HASLSNAP just before that notice.");
    private static readonly Column Outage = new("forced_outage_at", "When the Resource, or the entire DC Tie, had a Forced Outage.");
    private static readonly Column Tie = new("dc_tie", "The DC Tie.") { Required = true };
    private static readonly Column Dcimpsnap = Needed("dcimpsnap_mw", "The import in the RUC snapshot.");
    private static readonly Column Dcimpadj = Needed("dcimpadj_mw", "The import at the end of the Adjustment Period.");
    private static readonly Column TradeId = new("trade", "The trade's name or number.") { Required = true, Aliases = ["tradeid"] };
    private static readonly Column Kind = new("kind", "What was traded.") { Required = true, Choices = [.. Names.All<TradeKind>()] };
    private static readonly Column Buyer = new("buyer", "The QSE that bought.") { Required = true };
    private static readonly Column Seller = new("seller", "The QSE that sold.") { Required = true };
    private static readonly Column Mw = Needed("mw", "How much.");
    private static readonly Column Submitted = new("submitted_at", "When it was submitted to ERCOT.") { Required = true };

    public static Table[] Into(RucInput input) =>
    [
        new SettlementTable<RucPosition>(
            "ruc-positions", input.Positions, ReadPosition,
            [Qse, .. IntervalColumns, Point, Rtaml, Rtdcexp, Daep, Daes, Credit, ErcotShortfall, ErcotShare]),
        new SettlementTable<RucResource>(
            "ruc-resources", input.Resources, ReadResource,
            [Qse, CommonColumns.Resource, .. HourColumns, Haslsnap, Hasladj, WindHsl, Decommitted, HaslBefore, Outage]),
        new SettlementTable<DcImport>("dc-imports", input.DcImports, ReadImport, [Qse, Tie, .. IntervalColumns, Dcimpsnap, Dcimpadj, Outage]),
        new SettlementTable<Trade>(
            "trades", input.Trades, ReadTrade, [TradeId, Kind, Buyer, Seller, .. HourColumns, Quarter with { Required = false }, Mw, Submitted]),
    ];

    private static RucPosition ReadPosition(TableRows rows, Row row) => new(row.Identifier(Qse) ?? "", rows.Interval(), row.Signed(Rtaml) ?? default)
    {
        SettlementPoint = row.Identifier(Point),
        RtdcexpMw = row.NotNegative(Rtdcexp) ?? default,
        DaepMw = row.NotNegative(Daep) ?? default,
        DaesMw = row.NotNegative(Daes) ?? default,
        RuccapcreditMw = row.NotNegative(Credit) ?? default,
        ErcotRucsfMw = row.NotNegative(ErcotShortfall),
        ErcotRucsfrs = row.Within(ErcotShare, 0, 1),
    };

    private static RucResource ReadResource(TableRows rows, Row row)
    {
        if (row.Has(Decommitted) != row.Has(HaslBefore))
        {
            row.Refuse(row.Has(Decommitted) ? HaslBefore : Decommitted, "Expected decommitted_at and hasl_before_mw together, or neither.");
        }

        return new(
            row.Identifier(Qse) ?? "", row.Identifier(CommonColumns.Resource) ?? "", rows.Hour(),
            row.NotNegative(Haslsnap) ?? default, row.NotNegative(Hasladj) ?? default)
        {
            WindHslMw = row.NotNegative(WindHsl),
            Decommitment = rows.Times.Time(Decommitted, flagged: false) is { } at ? new(at, row.NotNegative(HaslBefore) ?? default) : null,
            ForcedOutageAt = rows.Times.Time(Outage, flagged: false),
        };
    }

    private static DcImport ReadImport(TableRows rows, Row row) => new(
        row.Identifier(Qse) ?? "", row.Identifier(Tie) ?? "", rows.Interval(),
        row.NotNegative(Dcimpsnap) ?? default, row.NotNegative(Dcimpadj) ?? default)
    {
        ForcedOutageAt = rows.Times.Time(Outage, flagged: false),
    };

    private static Trade ReadTrade(TableRows rows, Row row)
    {
        var trade = new Trade(
            row.Identifier(TradeId) ?? "", row.Choice<TradeKind>(Kind) ?? default, row.Identifier(Buyer) ?? "", row.Identifier(Seller) ?? "",
            rows.Hour(), row.IntervalNumber(), row.NotNegative(Mw) ?? default, rows.Times.Time(Submitted, flagged: false) ?? default);
        if (row.Has(Buyer) && trade.Buyer.Folded() == trade.Seller.Folded())
        {
            row.Refuse(Seller, "Expected another QSE than the buyer.");
        }

        return trade;
    }
}
