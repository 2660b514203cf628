namespace Ercot.Compliance.Domain.Dispatch;

/// <summary>The checks, each named for what it finds. The names are stored, so they never change.</summary>
internal enum DispatchCheck
{
    HaslDiffers,
    LaslDiffers,
    HdlDiffers,
    LdlDiffers,
    BasePointOutside,
    StatusNotRegulating,
    CopDiffers,
    CopIncomplete,
    SupplyDiffers,
    NoQualification,
    QseDiffers,
}

internal static class DispatchChecks
{
    public static readonly DispatchCheck[] All = Enum.GetValues<DispatchCheck>();

    public static string Rule(this DispatchCheck check) => About(check).Rule;

    /// <summary>What the check counts.</summary>
    public static string Unit(this DispatchCheck check) => About(check).Unit;

    public static string Needs(this DispatchCheck check) => About(check).Needs;

    private static (string Rule, string Unit, string Needs) About(DispatchCheck check) => check switch
    {
        DispatchCheck.HaslDiffers => ("6.5.7.2", "run", "a generator's HASL, HSL, LSL and responsibilities, which ended on 2025-12-04"),
        DispatchCheck.LaslDiffers => ("6.5.7.2", "run", "a generator's LASL, LSL and Reg-Down responsibility, which ended on 2025-12-04"),
        DispatchCheck.HdlDiffers => ("6.5.7.2", "run", "the HDL, HSL, output and ramp rates of an on-line generator or battery"),
        DispatchCheck.LdlDiffers => ("6.5.7.2", "run", "the LDL, LSL, output and ramp rates of an on-line generator or battery"),
        DispatchCheck.BasePointOutside => ("6.5.7.4", "run", "the Base Point, HDL and LDL of an on-line Resource that is not under test"),
        DispatchCheck.StatusNotRegulating => ("8.1.2.4.1(1)", "run", "a status beside a Regulation responsibility, which ended on 2025-12-04"),
        DispatchCheck.CopDiffers => ("6.5.5.2(2)(l)", "product-hour", "the SCED responsibilities and the COP of one hour before 2025-12-05"),
        DispatchCheck.CopIncomplete => ("3.9.1", "hour", "a COP"),
        DispatchCheck.SupplyDiffers => ("3.9.2(3)", "product-hour", "a QSE's COP and its row in the supply-responsibilities table"),
        DispatchCheck.NoQualification => ("8.1.2.2.1(2)", "product-hour", "a ledger, and a service that was carried or awarded"),
        _ => ("8.1.2.2.1", "day", "a ledger, and a file that names the QSE"),
    };
}
