using Ercot.Compliance.Reports.Documents;
using Ercot.Compliance.Reports.Typesetting;
using PdfSharp;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace Ercot.Compliance.Reports.Pdf;

/// <summary>Writes a document on US Letter pages, each with the footer and its number.</summary>
internal static class PdfFile
{
    private const double PageWidth = 612;
    private const double PageHeight = 792;
    private const double PlainMargin = 44;
    private const double FormalMargin = 76;
    private const double FrameInset = 36;
    private const double FooterHeight = 22;
    private const int FooterLines = 2;
    private const double PageNumberWidth = 80;

    public static byte[] Render(Document document)
    {
        var margin = document.Formal ? FormalMargin : PlainMargin;
        var (width, height) = (PageWidth - (2 * margin), PageHeight - (2 * margin) - FooterHeight);
        var pages = Pagination.Break(new BlockStrips(document, width).All(), height);

        using var pdf = new PdfDocument { Language = "en-US" };
        (pdf.Info.Title, pdf.Info.Subject) = (Cells.Plain(document.Title), Cells.Plain(document.Subtitle));
        pdf.Info.Creator = "ercot-compliance";
        pdf.Options.CompressContentStreams = true;
        foreach (var (index, strips) in pages.Index())
        {
            var page = pdf.AddPage();
            page.Size = PageSize.Letter;
            using var graphics = XGraphics.FromPdfPage(page);
            var canvas = new Canvas(graphics);
            if (document.Formal)
            {
                DrawFrame(canvas);
            }

            graphics.TranslateTransform(margin, margin);
            var top = 0.0;
            foreach (var strip in strips)
            {
                strip.Draw?.Invoke(canvas, top);
                top += strip.Height;
                if (strip.Bookmark is { } bookmark && !document.Formal)
                {
                    pdf.Outlines.Add(Cells.Plain(bookmark), page);
                }
            }

            DrawFooter(canvas, document.Footer, $"Page {index + 1} of {pages.Count}", width, height + (FooterHeight / 2));
        }

        using var stream = new MemoryStream();
        pdf.Save(stream);
        return stream.ToArray();
    }

    private static void DrawFrame(Canvas canvas)
    {
        foreach (var (inset, thickness) in new[] { (FrameInset, 1.8), (FrameInset + 4, 0.5) })
        {
            canvas.Frame(Palette.Accent, thickness, new XRect(inset, inset, PageWidth - (2 * inset), PageHeight - (2 * inset)));
        }
    }

    private static void DrawFooter(Canvas canvas, string footer, string number, double width, double top)
    {
        var style = TextStyle.SmallMuted;
        canvas.Fill(Palette.Rule, 0, top, width, 0.4);
        top += 4;
        canvas.Text(number, style, width - style.Width(number), top);
        var lines = style.Wrap(footer, width - PageNumberWidth);
        foreach (var (i, line) in lines.Take(FooterLines).Index())
        {
            canvas.Text(i == FooterLines - 1 && lines.Count > FooterLines ? line + "…" : line, style, 0, top + (i * style.LineHeight));
        }
    }
}
