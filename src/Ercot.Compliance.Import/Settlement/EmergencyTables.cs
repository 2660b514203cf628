using Ercot.Compliance.Domain.Draft.Settlement;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Tables;
using static Ercot.Compliance.Import.Settlement.SettlementColumns;

namespace Ercot.Compliance.Import.Settlement;

internal static class EmergencyTables
{
    private static readonly Column Resource = CommonColumns.Resource;
    private static readonly Column Cause = new("cause", "Why it was raised.") { Required = true, Choices = [.. Names.All<EmergencyCause>()] };
    private static readonly Column Bp = Needed("bp_mw", "The SCED Base Point just before the emergency or test.");
    private static readonly Column Rtmg = Needed("rtmg_mwh", "Metered generation.");
    private static readonly Column Rtspp = Money(Needed("rtspp", "The Settlement Point Price, in $/MWh."));
    private static readonly Column Cap = Money(Column.Number("mitigated_offer_cap", "The price past the offer's end, or with no offer."));
    private static readonly Column Lsl = Column.Number("lsl_mw", "The LSL, for a proxy curve.");
    private static readonly Column Hsl = Column.Number("hsl_mw", "The HSL, for a proxy curve.");
    private static readonly Column Schedule = Column.Number("output_schedule_mw", "The Output Schedule, for a proxy curve.");
    private static readonly Column Wind = Column.Flag("wind", "It is wind-powered, for a proxy curve.");
    private static readonly Column ErcotPayment = Money(Column.Number("ercot_emreamt", "The payment on ERCOT's statement, which is negative."));
    private static readonly Column Ebp = Needed("ebp_mw", "The Emergency Base Point.");
    private static readonly Column Tlmp = Needed("tlmp_seconds", "How long it held within the interval.");
    private static readonly Column OfferMw = Needed("offer_mw", "A point of the Energy Offer Curve.");
    private static readonly Column OfferPrice = Money(Needed("offer_price", "Its price, in $/MWh."));
    private static readonly Column Lrs = Needed("lrs", "The Load Ratio Share, from 0 to 1.");
    private static readonly Column ErcotCharge = Money(Column.Number("ercot_laemreamt", "The charge on ERCOT's statement."));

    public static Table[] Into(EmergencyInput input) =>
    [
        new SettlementTable<EmergencyInterval>(
            "emergency-intervals", input.Intervals, ReadInterval,
            [Resource, Qse, .. IntervalColumns, Cause, Bp, Rtmg, Rtspp, Cap, Lsl, Hsl, Schedule, Wind, ErcotPayment]),
        new SettlementTable<EmergencyBasePoint>(
            "emergency-base-points", input.BasePoints,
            (rows, row) => new(
                row.Identifier(Resource) ?? "", rows.Interval(), row.NotNegative(Ebp) ?? default,
                row.Within(Tlmp, 0, SettlementInterval.Seconds) ?? default),
            [Resource, .. IntervalColumns, Ebp, Tlmp]),
        new SettlementTable<OfferPoint>(
            "offer-curves", input.Offers,
            (rows, row) => new(row.Identifier(Resource) ?? "", rows.Hour(), row.NotNegative(OfferMw) ?? default, row.Signed(OfferPrice) ?? default),
            [Resource, .. HourColumns, OfferMw, OfferPrice]),
        new SettlementTable<LoadRatioShare>(
            "load-ratio-shares", input.Shares,
            (rows, row) => new(row.Identifier(Qse) ?? "", rows.Interval(), row.Within(Lrs, 0, 1) ?? default, row.Dollars(ErcotCharge)),
            [Qse, .. IntervalColumns, Lrs, ErcotCharge]),
    ];

    private static Column Money(Column column) => column with { InDollars = true };

    private static EmergencyInterval ReadInterval(TableRows rows, Row row)
    {
        var read = new EmergencyInterval(
            row.Identifier(Resource) ?? "", row.Identifier(Qse) ?? "", rows.Interval(), row.Choice<EmergencyCause>(Cause) ?? default,
            row.NotNegative(Bp) ?? default, row.Signed(Rtmg) ?? default, row.Signed(Rtspp) ?? default)
        {
            MitigatedOfferCap = row.NotNegative(Cap),
            LslMw = row.NotNegative(Lsl),
            HslMw = row.NotNegative(Hsl),
            OutputScheduleMw = row.NotNegative(Schedule),
            Wind = row.Flag(Wind) == true,
            ErcotEmreamt = row.Dollars(ErcotPayment),
        };
        if (read.HslMw < read.LslMw)
        {
            row.Refuse(Hsl, "Expected at least lsl_mw.");
        }
        else if (read.OutputScheduleMw < read.LslMw || read.OutputScheduleMw > read.HslMw)
        {
            row.Refuse(Schedule, "Expected a value from lsl_mw to hsl_mw.");
        }

        return read;
    }
}
