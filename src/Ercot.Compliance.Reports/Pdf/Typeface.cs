using System.Collections.Frozen;
using Ercot.Compliance.Reports.Documents;
using PdfSharp.Drawing;
using PdfSharp.Fonts;
using PdfSharp.Pdf;

namespace Ercot.Compliance.Reports.Pdf;

/// <summary>A font that is built in, so that a PDF is the same on a machine with no fonts at all.</summary>
internal sealed class Typeface
{
    private const string Family = "DejaVuSansCondensed";
    private const char LastCharacter = '\uFFFD';

    private readonly XFontStyleEx style;
    private readonly FrozenDictionary<int, double> advances;

    static Typeface()
    {
        GlobalFontSettings.FontResolver = new Resolver();
        (Regular, Bold) = (new(XFontStyleEx.Regular), new(XFontStyleEx.Bold));
    }

    private Typeface(XFontStyleEx style)
    {
        this.style = style;
        var font = At(1);
        using var ruler = XGraphics.CreateMeasureContext(new XSize(1, 1), XGraphicsUnit.Point, XPageDirection.Downwards);
        advances = Enumerable.Range(' ', LastCharacter - ' ' + 1)
            .Where(code => !char.IsSurrogate((char)code) && GlyphHelper.GlyphIndexFromCodePoint(code, font) != 0)
            .ToFrozenDictionary(code => code, code => ruler.MeasureString($"{(char)code}", font).Width);
    }

    public static Typeface Regular { get; }

    public static Typeface Bold { get; }

    public XFont At(double size) => new(Family, size, style, new XPdfFontOptions(PdfFontEncoding.Unicode));

    public bool Has(int codePoint) => advances.ContainsKey(codePoint);

    /// <summary>At a size of one point. The font must have every character.</summary>
    public double Width(ReadOnlySpan<char> text)
    {
        var width = 0.0;
        foreach (var character in text)
        {
            width += advances[character];
        }

        return width;
    }

    private sealed class Resolver : IFontResolver
    {
        public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) => new(bold ? $"{Family}-Bold" : Family);

        public byte[] GetFont(string faceName) => Embedded.Bytes($"{faceName}.ttf");
    }
}
