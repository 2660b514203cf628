using Ercot.Compliance.Reports.Typesetting;
using PdfSharp.Drawing;

namespace Ercot.Compliance.Reports.Pdf;

/// <summary>A typeface, a size in points and a colour.</summary>
internal sealed class TextStyle(Typeface face, double size, int colour)
{
    public static TextStyle Title { get; } = new(Typeface.Bold, 17, Palette.Accent);

    public static TextStyle Subtitle { get; } = new(Typeface.Regular, 11, Palette.Muted);

    public static TextStyle Headline { get; } = new(Typeface.Bold, 22, Palette.Accent);

    public static TextStyle Heading { get; } = new(Typeface.Bold, 12, Palette.Accent);

    public static TextStyle Strong { get; } = new(Typeface.Bold, 9.5, Palette.Ink);

    public static TextStyle Body { get; } = new(Typeface.Regular, 9.5, Palette.Ink);

    public static TextStyle Label { get; } = new(Typeface.Regular, 9.5, Palette.Muted);

    public static TextStyle Small { get; } = new(Typeface.Regular, 8, Palette.Ink);

    public static TextStyle SmallStrong { get; } = new(Typeface.Bold, 8, Palette.Ink);

    public static TextStyle SmallMuted { get; } = new(Typeface.Regular, 8, Palette.Muted);

    public static TextStyle SmallAdverse { get; } = new(Typeface.Bold, 8, Palette.Adverse);

    public XFont Font { get; } = face.At(size);

    public int Colour => colour;

    public double LineHeight => size * 1.35;

    /// <summary>From the top of a line.</summary>
    public double Baseline => size;

    public double Width(ReadOnlySpan<char> text) => face.Width(text) * size;

    /// <summary>A character that the font lacks is spelled out as its code point, so that nothing vanishes.</summary>
    public static string Printable(string text) => !text.AsSpan().ContainsAnyExceptInRange(' ', '~') ? text : string.Concat(
        Cells.Plain(text).EnumerateRunes()
            .Select(rune => Typeface.Regular.Has(rune.Value) && Typeface.Bold.Has(rune.Value) ? rune.ToString() : Cells.Spelled(rune)));

    public List<string> Wrap(string text, double width) => Lines.Wrap(Printable(text), width, Width);
}
