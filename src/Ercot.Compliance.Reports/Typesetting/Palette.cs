namespace Ercot.Compliance.Reports.Typesetting;

/// <summary>The colours of charts, PDFs and workbooks, as 0xRRGGBB. The HTML style sheet has the same ones.</summary>
internal static class Palette
{
    public const int Ink = 0x1A1F26;
    public const int Muted = 0x555E69;
    public const int Accent = 0x1F3A5F;
    public const int Adverse = 0xA61C1C;
    public const int Rule = 0xCFD5DC;
    public const int Shade = 0xEEF1F4;
    public const int Caution = 0xFFF4D6;
}
