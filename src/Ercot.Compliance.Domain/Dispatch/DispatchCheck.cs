using Ercot.Compliance.Domain.Rulebooks;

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
    /// <summary>Raise it whenever the same rows would give another <see cref="DisclosedDay"/>, so that a correction reaches recorded days.</summary>
    public const int Version = 1;

    public static readonly DispatchCheck[] All = Enum.GetValues<DispatchCheck>();

    /// <summary>What it finds, in plain words.</summary>
    public static string Title(this DispatchCheck check) => About(check).Title;

    /// <summary>The rulebook's paragraph for a check of the record. Otherwise that of the market design: the draft's, or today's.</summary>
    public static string Rule(this DispatchCheck check, MarketDesign design, Rulebook rulebook) => check switch
    {
        DispatchCheck.NoQualification => rulebook.Paragraphs[Clause.ProvidingUnqualified],
        DispatchCheck.QseDiffers => rulebook.Paragraphs[Clause.QseChange],
        DispatchCheck.HdlDiffers or DispatchCheck.LdlDiffers or DispatchCheck.BasePointOutside or DispatchCheck.CopIncomplete
            when design == MarketDesign.CoOptimised => About(check).Rule,
        _ => $"{About(check).Rule} (draft)",
    };

    /// <summary>What the check counts.</summary>
    public static string Unit(this DispatchCheck check) => About(check).Unit;

    public static string Needs(this DispatchCheck check) => About(check).Needs;

    private static (string Title, string Rule, string Unit, string Needs) About(DispatchCheck check) => check switch
    {
        DispatchCheck.HaslDiffers =>
            ("HASL off the formula", "6.5.7.2", "run", "a generator's HASL, HSL, LSL and responsibilities, which ended on 2025-12-04"),
        DispatchCheck.LaslDiffers =>
            ("LASL off the formula", "6.5.7.2", "run", "a generator's LASL, LSL and Reg-Down responsibility, which ended on 2025-12-04"),
        DispatchCheck.HdlDiffers =>
            ("HDL off the formula", "6.5.7.2", "run", "the HDL, HSL, output and ramp rates of an on-line generator or battery"),
        DispatchCheck.LdlDiffers =>
            ("LDL off the formula", "6.5.7.2", "run", "the LDL, LSL, output and ramp rates of an on-line generator or battery"),
        DispatchCheck.BasePointOutside =>
            ("Base Point outside limits", "6.5.7.4", "run", "the Base Point, HDL and LDL of an on-line Resource that is not under test"),
        DispatchCheck.StatusNotRegulating =>
            ("No regulating status", "8.1.2.4.1(1)", "run", "a status beside a Regulation responsibility, which ended on 2025-12-04"),
        DispatchCheck.CopDiffers =>
            ("Telemetry unlike the COP", "6.5.5.2(2)(l)", "product-hour", "the SCED responsibilities and the COP of one hour before 2025-12-05"),
        DispatchCheck.CopIncomplete => ("COP incomplete", "3.9.1", "hour", "a COP"),
        DispatchCheck.SupplyDiffers =>
            ("COP unlike the QSE's supply", "3.9.2(3)", "product-hour", "a QSE's COP and its row in the supply-responsibilities table"),
        DispatchCheck.NoQualification => ("No qualification on record", "", "product-hour", "a ledger, and a service that was carried or awarded"),
        _ => ("Listed under another QSE", "", "day", "a ledger, and a file that names the QSE"),
    };
}
