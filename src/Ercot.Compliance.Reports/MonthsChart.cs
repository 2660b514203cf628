using Ercot.Compliance.Domain.Reporting;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Reports.Charting;

namespace Ercot.Compliance.Reports;

/// <summary>The chart of Regulation months as SVG. It has no style attribute and no id, so any page may hold any number of them.</summary>
internal static class MonthsChart
{
    public static string Svg(IReadOnlyList<RegulationMonth> months) =>
        $"<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {MonthsDrawing.Width} {MonthsDrawing.Height}\" role=\"img\" "
        + $"font-family=\"Helvetica, Arial, sans-serif\" font-size=\"{MonthsDrawing.FontSize}\" text-anchor=\"middle\">"
        + $"<title>{Title(months)}</title><desc>{string.Join(' ', months.Select(InWords))}</desc>"
        + string.Concat(new MonthsDrawing(months).Shapes().Select(Element)) + "</svg>";

    private static string Title(IReadOnlyList<RegulationMonth> months) => months is [var first, ..]
        ? $"Acceptable Regulation hours by month, {first.Month.InWords()} to {months[^1].Month.InWords()}; "
          + $"{Say.List(months.Select(month => $"{Say.Number(month.RequiredPercent)}%").Distinct(), "and then")} is required"
        : "Acceptable Regulation hours by month: no months to show";

    private static string InWords(RegulationMonth month) =>
        $"{month.Month.InWords()}: {(month.Percent is { } percent ? $"{Say.Number(percent)}%, {month.Result.Name()}" : "no scored hour")}.";

    private static string Element(Shape shape) => shape switch
    {
        Stroke stroke => $"<polyline points=\"{Points(stroke.Points)}\" fill=\"none\" stroke=\"#{shape.Colour:x6}\" stroke-width=\"{stroke.Width}\""
            + (stroke.Dashed ? " stroke-dasharray=\"4 3\"/>" : "/>"),
        Area area => $"<polygon points=\"{Points(area.Corners)}\" fill=\"#{shape.Colour:x6}\"/>",
        Dot dot => $"<circle cx=\"{dot.X:0.#}\" cy=\"{dot.Y:0.#}\" r=\"{dot.Radius}\" fill=\"#{shape.Colour:x6}\"/>",
        Label label => $"<text x=\"{label.X:0.#}\" y=\"{label.Y:0.#}\" fill=\"#{shape.Colour:x6}\">{label.Text}</text>",
        _ => throw new ArgumentOutOfRangeException(nameof(shape)),
    };

    private static string Points(IEnumerable<(double X, double Y)> points) =>
        string.Join(' ', points.Select(point => $"{point.X:0.#},{point.Y:0.#}"));
}
