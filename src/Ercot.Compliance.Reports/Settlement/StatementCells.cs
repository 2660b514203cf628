using Ercot.Compliance.Domain.Draft.Settlement;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Reports.Settlement;

/// <summary>What the two settlement statements write alike.</summary>
internal static class StatementCells
{
    public const string Legend =
        "An interval is its Operating Day, hour ending and quarter; * marks the repeated hour. A difference is ours less ERCOT's.";

    public static string Name(SettlementInterval interval) =>
        $"{interval.OperatingDay.Iso()} {interval.HourEnding:00}{(interval.RepeatedHour ? "*" : "")}/{interval.Number}";

    /// <summary>For the eye only: the calculation and JSON keep every digit.</summary>
    public static decimal? Shown(decimal? value, int places = 4) =>
        value is { } exact ? Math.Round(exact, places, MidpointRounding.AwayFromZero) : null;

    public static (string Label, object? Value) Agreement(IReadOnlyList<decimal?> differences) => (
        "Against ERCOT",
        differences.Count(difference => difference is not null) is > 0 and var given
            ? $"{Say.Count(given, "figure")} compared, {differences.Count(difference => difference is not (null or 0))} different"
            : "no figure of ERCOT's was given");
}
