using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Reporting;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;
using Ercot.Compliance.Reports.Typesetting;

namespace Ercot.Compliance.Reports.Charting;

/// <summary>The chart of a Resource's Regulation months, as shapes that SVG and PDF both draw.</summary>
internal sealed class MonthsDrawing(IReadOnlyList<RegulationMonth> months)
{
    private const double Left = 32;
    private const double Right = Drawing.Width - 2;
    private const double Top = 12;
    private const double Bottom = 88;
    private const double OffScale = Bottom + 6;
    private const double MonthRow = 111;
    private const double YearRow = 122;
    private const double MarkSize = 2.8;

    // The scale follows the mark and not the scores, so that charts can be compared and one bad month does not flatten the rest.
    private readonly decimal lowest =
        Math.Max(0, Math.Floor((months.Select(month => month.RequiredPercent).DefaultIfEmpty(100).Min() - 5) / 10) * 10);

    private double Step => (Right - Left) / months.Count;

    public IEnumerable<Shape> Shapes()
    {
        var places = Enumerable.Range(0, months.Count).ToList();
        return months.Count == 0
            ? [new Label(Palette.Muted, Drawing.Width / 2, Drawing.Height / 2, "No months to show")]
            : [.. places.SelectMany(Column), .. Scale(), .. Trend(), .. places.SelectMany(Score)];
    }

    private double X(int place) => Left + (Step * (place + 0.5));

    private double Y(decimal percent) => Bottom - ((double)((percent - lowest) / (100 - lowest)) * (Bottom - Top));

    private IEnumerable<Shape> Column(int place)
    {
        var (month, x, half) = (months[place].Month, X(place), (Step / 2) - 0.5);
        if (months[place].Percent is null)
        {
            yield return new Area(Palette.Shade, (x - half, Top), (x + half, Top), (x + half, Bottom), (x - half, Bottom));
            yield return new Label(Palette.Muted, x, Bottom - 5, "n/a");
        }

        // Past twelve months the names would touch, so only some are written.
        if (place % ((months.Count + 11) / 12) == 0)
        {
            yield return new Label(Palette.Muted, x, MonthRow, $"{month.FirstDay():MMM}");
        }

        // A first December leaves its year to the January beside it.
        if (month.Month == 1 || (place == 0 && (month.Month != 12 || months.Count == 1)))
        {
            yield return new Label(Palette.Muted, x, YearRow, $"{month.Year}");
        }
    }

    private IEnumerable<Shape> Scale()
    {
        var required = months[0].RequiredPercent;
        foreach (var percent in new[] { 100, (100 + lowest) / 2, lowest })
        {
            yield return new Stroke(Palette.Rule, 0.6, (Left, Y(percent)), (Right, Y(percent)));
            if (Math.Abs(Y(percent) - Y(required)) > Drawing.FontSize)
            {
                yield return AxisLabel(Palette.Muted, percent);
            }
        }

        // The line steps where a rulebook changes the mark, and is labelled where it starts.
        var corners = months.SelectMany((month, place) =>
            new[] { (X(place) - (Step / 2), Y(month.RequiredPercent)), (X(place) + (Step / 2), Y(month.RequiredPercent)) }).Distinct().ToList();
        var turns = corners.Where((corner, i) => i == 0 || i == corners.Count - 1 || corners[i - 1].Item2 != corners[i + 1].Item2);
        yield return new Stroke(Palette.Ink, 0.9, [.. turns]) { Dashed = true };
        yield return AxisLabel(Palette.Ink, required);
    }

    private Label AxisLabel(int colour, decimal percent) => new(colour, (Left / 2) - 1, Y(percent) + 3, $"{Say.Number(percent)}%");

    /// <summary>Joins neighbours only. A line across a gap or off the scale would show shares that nobody measured.</summary>
    private IEnumerable<Shape> Trend()
    {
        List<(double, double)> run = [];
        for (var place = 0; place <= months.Count; place++)
        {
            if (place < months.Count && months[place].Percent is { } percent && percent >= lowest)
            {
                run.Add((X(place), Y(percent)));
                continue;
            }

            if (run.Count > 1)
            {
                yield return new Stroke(Palette.Accent, 0.8, run);
            }

            run = [];
        }
    }

    private Shape[] Score(int place)
    {
        if (months[place].Percent is not { } percent)
        {
            return [];
        }

        // Cut, not rounded, so that 97.96 never reads as 98.0.
        var (x, y, figure) = (X(place), Y(percent), $"{Math.Truncate(percent * 10) / 10:0.0}");
        if (percent < lowest)
        {
            return
            [
                new Area(Palette.Adverse, (x - 4, OffScale - 3), (x + 4, OffScale - 3), (x, OffScale + 4)),
                new Label(Palette.Adverse, x, Bottom - 3, figure),
            ];
        }

        return months[place].Result == Result.Pass ? [new Dot(Palette.Accent, x, y, MarkSize)] :
        [
            new Stroke(Palette.Adverse, 1.6, (x - MarkSize, y - MarkSize), (x + MarkSize, y + MarkSize)),
            new Stroke(Palette.Adverse, 1.6, (x - MarkSize, y + MarkSize), (x + MarkSize, y - MarkSize)),
            new Label(Palette.Adverse, x, y + 12, figure),
        ];
    }
}
