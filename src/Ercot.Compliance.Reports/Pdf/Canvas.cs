using Ercot.Compliance.Reports.Charting;
using PdfSharp.Drawing;

namespace Ercot.Compliance.Reports.Pdf;

/// <summary>Draws on a page, in points from its top left margin.</summary>
internal sealed class Canvas(XGraphics graphics)
{
    private static readonly TextStyle ChartText = new(Typeface.Regular, Drawing.FontSize, 0);

    /// <summary>Whether the page shows a code point in place of a character.</summary>
    public bool SpelledOut { get; private set; }

    public void Text(string line, TextStyle style, double x, double top)
    {
        SpelledOut |= line.Contains("[U+", StringComparison.Ordinal);
        if (line != "")
        {
            graphics.DrawString(line, style.Font, Brush(style.Colour), x, top + style.Baseline);
        }
    }

    public void Fill(int colour, double x, double top, double width, double height) => graphics.DrawRectangle(Brush(colour), x, top, width, height);

    public void Frame(int colour, double thickness, XRect box) => graphics.DrawRectangle(new XPen(Colour(colour), thickness), box);

    public void Shapes(IEnumerable<Shape> shapes, double x, double top, double scale)
    {
        var state = graphics.Save();
        graphics.TranslateTransform(x, top);
        graphics.ScaleTransform(scale);
        foreach (var shape in shapes)
        {
            Draw(shape);
        }

        graphics.Restore(state);
    }

    private static XColor Colour(int rgb) => XColor.FromArgb((rgb >> 16) & 0xFF, (rgb >> 8) & 0xFF, rgb & 0xFF);

    private static XSolidBrush Brush(int rgb) => new(Colour(rgb));

    private static XPoint[] Points(IEnumerable<(double X, double Y)> points) => [.. points.Select(point => new XPoint(point.X, point.Y))];

    private void Draw(Shape shape)
    {
        switch (shape)
        {
            case Stroke stroke:
                var pen = new XPen(Colour(shape.Colour), stroke.Width) { DashStyle = stroke.Dashed ? XDashStyle.Dash : XDashStyle.Solid };
                graphics.DrawLines(pen, Points(stroke.Points));
                break;
            case Area area:
                graphics.DrawPolygon(Brush(shape.Colour), Points(area.Corners), XFillMode.Winding);
                break;
            case Dot dot:
                graphics.DrawEllipse(Brush(shape.Colour), dot.X - dot.Radius, dot.Y - dot.Radius, 2 * dot.Radius, 2 * dot.Radius);
                break;
            case Label label:
                graphics.DrawString(label.Text, ChartText.Font, Brush(shape.Colour), label.X - (ChartText.Width(label.Text) / 2), label.Y);
                break;
        }
    }
}
