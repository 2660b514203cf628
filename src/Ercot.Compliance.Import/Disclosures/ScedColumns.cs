using Ercot.Compliance.Import.Headers;
using static Ercot.Compliance.Import.Disclosures.ErcotColumns;

namespace Ercot.Compliance.Import.Disclosures;

/// <summary>The SCED files' columns, under ERCOT's names of every year and those of its Public API and of gridstatus.</summary>
internal static class ScedColumns
{
    public static readonly Column Time =
        new("SCED Time Stamp", "The time of the SCED run.") { Required = true, Aliases = ["scedtimestamputc", "scedtimestamplocal"] };

    public static readonly Column Status =
        new("Telemetered Resource Status", "Its status.") { Required = true, MayBeEmpty = true, Aliases = ["telresstatus"] };

    public static readonly Column Output = Figure("Telemetered Net Output");
    public static readonly Column PowerDrawn = Figure("Real Power Consumption");
    public static readonly Column Charge = Figure("State of Charge", "SOC");
    public static readonly Column BasePoint = Figure("Base Point");
    public static readonly Column Hsl = Figure("HSL");
    public static readonly Column Lsl = Figure("LSL");
    public static readonly Column Hasl = Figure("HASL");
    public static readonly Column Lasl = Figure("LASL");
    public static readonly Column Hdl = Figure("HDL");
    public static readonly Column Ldl = Figure("LDL");
    public static readonly Column RampUp = Figure("Ramp Rate Up");
    public static readonly Column RampDown = Figure("Ramp Rate Down");
    public static readonly Column FirstOfferPoint = new("Submitted TPO-MW1", "Empty with no offer.") { Aliases = ["scedtpooffercurve"] };

    // ERCOT does not publish these, but a QSE has them and can add them to its own rows.
    public static readonly Column NormalRamp = Figure("Normal Ramp Rate");
    public static readonly Column EmergencyRamp = Figure("Emergency Ramp Rate");
    public static readonly Column GovernorResponse = Figure("Expected Governor Response");
    public static readonly Column RrsDeployed = Column.Flag("RRS Deployed", "Its RRS was deployed at this run.");
    public static readonly Column ScheduledConsumption = Figure("Scheduled Power Consumption");
    public static readonly Column RrsDeployedMw = Figure("RRS Deployed MW");
    public static readonly Column EcrsDeployedMw = Figure("ECRS Deployed MW");
    public static readonly Column NonspinDeployedMw = Figure("Non-Spin Deployed MW");

    /// <summary>In the order of 8.1.2.4.1(1)(b)(ii) to (vii).</summary>
    public static readonly Column[] Schedule =
    [
        Figure("DAM Energy Bids"), Figure("Energy Trades Bought"), Figure("Energy Trades With Self"), Figure("DSR Load"),
        Figure("DAM Energy Offers"), Figure("Energy Trades Sold"),
    ];

    public static readonly ProductColumns Responsibilities = new("Ancillary Service *", "AS Responsibility for *", "AS Resp for *", "AS *");
    public static readonly ProductColumns Awards = new("AS Awards *", "AS Award *") { EmptyIsNone = true };

    /// <summary>A load's. In the published rows that have any, it is among the awards as well.</summary>
    public static readonly ProductColumns SelfProvided = new("Self Provided *");

    public static Column[] All =>
    [
        Time, CommonColumns.RepeatedHour, ResourceName, CommonColumns.Qse, Status, ResourceType, Output, PowerDrawn, Charge, BasePoint,
        Hsl, Lsl, Hasl, Lasl, Hdl, Ldl, RampUp, RampDown, FirstOfferPoint, NormalRamp, EmergencyRamp, GovernorResponse, RrsDeployed,
        ScheduledConsumption, RrsDeployedMw, EcrsDeployedMw, NonspinDeployedMw, .. Schedule, .. Responsibilities.All, .. Awards.All,
        .. SelfProvided.All,
    ];
}
