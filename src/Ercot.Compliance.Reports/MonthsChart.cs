using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Reporting;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Reports.Charting;

namespace Ercot.Compliance.Reports;

/// <summary>The chart of Regulation months.</summary>
internal static class MonthsChart
{
    public static Drawing Of(IReadOnlyList<RegulationMonth> months) =>
        new(Title(months), string.Join(' ', months.Select(InWords)), [.. new MonthsDrawing(months).Shapes()]);

    private static string Title(IReadOnlyList<RegulationMonth> months) => months is [var first, ..]
        ? $"Acceptable Regulation hours by month, {first.Month.InWords()} to {months[^1].Month.InWords()}; "
          + $"{Say.List(months.Select(month => $"{Say.Number(month.RequiredPercent)}%").Distinct(), "and then")} is required"
        : "Acceptable Regulation hours by month: no months to show";

    private static string InWords(RegulationMonth month) =>
        $"{month.Month.InWords()}: {(month.Percent is { } percent ? $"{Say.Number(percent)}%, {month.Result.Name()}" : "no scored hour")}.";
}
