namespace Ercot.Compliance.Domain.Telemetry;

/// <summary>Resource Statuses: 3.9.1(4)(b). They stay text, because ERCOT publishes some that its own schema does not list.</summary>
internal static class Statuses
{
    public const string On = "ON";
    public const string OnTest = "ONTEST";
    public const string OnHold = "ONHOLD";
    public const string Startup = "STARTUP";
    public const string Shutdown = "SHUTDOWN";
    public const string DynamicallyRegulating = "ONDSRREG";

    public static bool IsOut(string? status) => status is "OUT" or "OUTL";

    /// <summary>OFF, OFFQS, OUT, OUTL, EMR and the like, and the NA of ERCOT's files.</summary>
    public static bool IsOffLine(string? status) => status is ['O', 'F', 'F', ..] or ['O', 'U', 'T', ..] or ['E', 'M', 'R', ..] or "NA";

    /// <summary>On-Line, but SCED does not move it: on hold, or a synchronous condenser.</summary>
    public static bool IsWithheldFromSced(string? status) => status is OnHold or "ONSC";

    /// <summary>8.1.2.4.1(1), with the two statuses of Fast Responding Regulation that came later.</summary>
    public static bool IsRegulating(string? status) => status is "ONREG" or "ONOSREG" or DynamicallyRegulating or "ONRGL" or "FRRSUP" or "FRRSDN";

    /// <summary>The files do not say what a RUC commitment was for, so ONRUC has the benefit of the doubt.</summary>
    public static bool MayRegulate(string? status) => IsRegulating(status) || status is "ONRUC";

    public static bool HasOutputSchedule(string? status) => status is "ONOS" or "ONOSREG" or "ONDSR" or DynamicallyRegulating;

    public static bool IsOfControllableLoad(string? status) => status is "ONCLR" or "ONRGL" or "ONRRCLR";

    public static bool IsOfLoad(string? status) => IsOfControllableLoad(status) || status is "ONL" or "ONRL" or "OUTL" or "ONECL" or "ONFFRRRSL";
}
