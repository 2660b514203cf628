namespace Ercot.Compliance.Tests.Dispatch;

/// <summary>Made-up rows in ERCOT's layouts.</summary>
internal static class ErcotFiles
{
    /// <summary>One run of UNIT_1 at 14:00, with limits of 50 to 70 MW.</summary>
    public static string Sced(string day, string qse = "QONE", int rrsMw = 0, int basePointMw = 60, string type = "SCGT90") => Csv(
        "SCED Time Stamp,QSE,Resource Name,Resource Type,Telemetered Resource Status,"
        + "HDL,LDL,Base Point,Telemetered Net Output ,Ancillary Service RRS",
        $"{day} 14:00:20,{qse},UNIT_1,{type},ON,70,50,{basePointMw},60,{rrsMw}");

    public static string Cop(string day, string resource) => Csv(
        "Delivery Date,QSE Name,Resource Name,Hour Ending,Status,RRS", Enumerable.Range(1, 24).Select(hour => $"{day},QONE,{resource},{hour},ON,5"));

    public static string Dam(string day, int nonspinMw) =>
        Csv("Delivery Date,Hour Ending,QSE,Resource Name,Resource Type,NonSpin Awarded", $"{day},15,QONE,UNIT_1,SCGT90,{nonspinMw}");
}
