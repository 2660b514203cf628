using Ercot.Compliance.Ledger.Notices;

namespace Ercot.Compliance.Ledger.Commands;

/// <summary>What the handlers take from their surroundings.</summary>
public sealed record LedgerSettings
{
    /// <summary>Says what day it is. Recorded times come from the database's clock instead.</summary>
    internal IClock Clock { get; init; } = SystemClock.Instance;

    /// <summary>The day of the month on which last month's report is due.</summary>
    internal int ReportDay { get; init; } = 10;

    internal DeliverySettings Delivery { get; init; } = new();

    internal static LedgerSettings From(Func<string, string?> variable)
    {
        const string reportDayVariable = "ERCOT_COMPLIANCE_REPORT_DAY";
        var settings = new LedgerSettings { Delivery = DeliverySettings.From(variable) };
        return variable(reportDayVariable) is not { } text ? settings
            : int.TryParse(text, out var day) && day is >= 1 and <= 28 ? settings with { ReportDay = day }
            : throw new RefusedException($"{reportDayVariable} is \"{text}\". Expected a day of the month from 1 to 28.");
    }
}
