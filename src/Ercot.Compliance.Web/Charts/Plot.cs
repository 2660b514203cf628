namespace Ercot.Compliance.Web.Charts;

/// <summary>One place on a plot's axis of time.</summary>
/// <param name="Value">Null when nothing was measured, which is drawn as a gap.</param>
/// <param name="Pass">The range that passes. A mark that must only be reached has no upper end.</param>
internal sealed record Point(string Label, decimal? Value, Result Result, (decimal Low, decimal? High) Pass, string Title, string? Link = null);

/// <summary>Points against a line or a band. Places across are percentages, so the plot fits any width and its text keeps its size.</summary>
internal sealed class Plot(string title, string unit, IReadOnlyList<Point> points)
{
    public const int Top = 12;

    public const int Bottom = 142;

    private const int MostLabels = 12;

    private const int LabelHeight = 11;

    public string Title => title;

    public string Unit => unit;

    public IReadOnlyList<Point> Points => points;

    public bool IsBand => points[0].Pass.High is not null;

    /// <summary>The scale follows the mark and not the points, so that one wild value does not flatten the rest.</summary>
    public decimal Lowest { get; init; } = points[0].Pass.High is null
        ? Math.Max(0, Math.Floor(points.Min(point => point.Pass.Low) / 10 - 0.5m) * 10)
        : Math.Min(-0.001m, points.Min(point => point.Pass.Low) * 3);

    public decimal Highest => IsBand
        ? -Lowest
        : Math.Ceiling(Math.Max(100, points.Max(point => Math.Max(point.Pass.Low, Math.Min(point.Value ?? 0, 150)))) / 10) * 10;

    /// <summary>The latest mark, which a title names, and the ends of the scale where they leave its label room.</summary>
    public IEnumerable<decimal> Ticks => points[^1].Pass is (var low, { } high)
        ? new[] { Lowest, low, 0, high, Highest }.Distinct()
        : new[] { Lowest, Highest }.Where(end => Math.Abs(Y(end) - Y(points[^1].Pass.Low)) > LabelHeight).Append(points[^1].Pass.Low);

    public string X(double place) => $"{place * 100 / points.Count:0.##}%";

    public decimal Y(decimal value) => Math.Round(Bottom - ((Math.Clamp(value, Lowest, Highest) - Lowest) / (Highest - Lowest) * (Bottom - Top)), 1);

    public bool IsOffScale(decimal value) => value < Lowest || value > Highest;

    /// <summary>The class of a place's label: none, one that a phone leaves out, or one that is always there.</summary>
    public string? LabelClass(int place)
    {
        var step = (points.Count + MostLabels - 1) / MostLabels;
        return place % step != 0 ? null : place / step % 3 == 0 || points.Count < 5 ? "label" : "label minor";
    }
}
