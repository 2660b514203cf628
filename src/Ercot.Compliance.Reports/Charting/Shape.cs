namespace Ercot.Compliance.Reports.Charting;

/// <summary>Something drawn in a chart. Y grows downward, and a colour is 0xRRGGBB.</summary>
internal abstract record Shape(int Colour);

internal sealed record Stroke(int Colour, double Width, params IReadOnlyList<(double X, double Y)> Points) : Shape(Colour)
{
    public bool Dashed { get; init; }
}

internal sealed record Area(int Colour, params IReadOnlyList<(double X, double Y)> Corners) : Shape(Colour);

internal sealed record Dot(int Colour, double X, double Y, double Radius) : Shape(Colour);

/// <summary>Text centred on X, with its baseline at Y.</summary>
internal sealed record Label(int Colour, double X, double Y, string Text) : Shape(Colour);
