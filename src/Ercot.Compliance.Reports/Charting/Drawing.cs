using System.Net;

namespace Ercot.Compliance.Reports.Charting;

/// <summary>A chart as shapes, with the words that stand for it when it cannot be seen. All charts have one size.</summary>
internal sealed record Drawing(string Title, string Description, IReadOnlyList<Shape> Shapes)
{
    public const double Width = 280;
    public const double Height = 126;
    public const double FontSize = 9;

    /// <summary>It has no style attribute and no id, so any page may hold any number of them.</summary>
    public string Svg() =>
        $"<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {Width} {Height}\" role=\"img\" "
        + $"font-family=\"Helvetica, Arial, sans-serif\" font-size=\"{FontSize}\" text-anchor=\"middle\">"
        + $"<title>{WebUtility.HtmlEncode(Title)}</title><desc>{WebUtility.HtmlEncode(Description)}</desc>"
        + string.Concat(Shapes.Select(Element)) + "</svg>";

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
