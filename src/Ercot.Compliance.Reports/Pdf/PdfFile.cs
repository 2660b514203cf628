using Ercot.Compliance.Reports.Documents;
using Ercot.Compliance.Reports.Typesetting;
using PdfSharp;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace Ercot.Compliance.Reports.Pdf;

/// <summary>Writes a document on US Letter pages, each with the footer and its number.</summary>
internal sealed class PdfFile(Document document)
{
    private const double PageWidth = 612;
    private const double PageHeight = 792;
    private const double FrameInset = 36;
    private const double FooterHeight = 22;
    private const int FooterLines = 2;
    private const double PageNumberWidth = 70;
    private const int MostPagesWithoutContents = 8;
    private const double SmallestScale = 0.65;

    private double Margin => document.Formal ? 76 : 44;

    private double Width => PageWidth - (2 * Margin);

    private double Height => PageHeight - (2 * Margin) - FooterHeight;

    public byte[] Render()
    {
        using var pdf = new PdfDocument { Language = "en-US" };
        (pdf.Info.Title, pdf.Info.Subject) = (Cells.Plain(document.Title), Cells.Plain(document.Subtitle));
        pdf.Info.Creator = "ercot-compliance";
        pdf.Options.CompressContentStreams = true;

        var scale = 1.0;
        var pages = Paginate(scale);

        // A certificate is one page, so long findings are set smaller for as long as they stay legible.
        while (document.Formal && pages.Count > 1 && scale > SmallestScale)
        {
            scale -= 0.05;
            pages = Paginate(scale);
        }

        string? running = null;
        foreach (var (index, strips) in pages.Index())
        {
            var page = pdf.AddPage();
            page.Size = PageSize.Letter;
            Draw(page, strips, scale, strips[0].Section is null ? running : null, $"Page {index + 1} of {pages.Count}");
            foreach (var section in strips.Select(strip => strip.Section).OfType<string>())
            {
                pdf.Outlines.Add(section, page);
                running = section;
            }
        }

        using var stream = new MemoryStream();
        pdf.Save(stream);
        return stream.ToArray();
    }

    private List<List<Strip>> Paginate(double scale)
    {
        var setter = new BlockStrips(Width / scale, document.Formal);
        List<Strip> summary = [.. setter.Title(document), .. document.Summary.SelectMany(setter.Of)];
        List<Strip> body = [.. document.Body.SelectMany(setter.Of)];
        var pages = Pagination.Break([.. summary, .. body], Height / scale);
        return pages.Count <= MostPagesWithoutContents ? pages : Contents.Paginate(summary, body, Height / scale);
    }

    /// <param name="continued">The section that runs on from the page before, if one does.</param>
    private void Draw(PdfPage page, List<Strip> strips, double scale, string? continued, string number)
    {
        using var graphics = XGraphics.FromPdfPage(page);
        var canvas = new Canvas(graphics);
        if (document.Formal)
        {
            canvas.Frame(Palette.Accent, 1.8, Inset(FrameInset));
            canvas.Frame(Palette.Accent, 0.5, Inset(FrameInset + 4));
        }

        graphics.TranslateTransform(Margin, Margin);
        if (continued is not null)
        {
            canvas.Text($"{continued} (continued)", TextStyle.SmallMuted, 0, -TextStyle.SmallMuted.LineHeight - 4);
        }

        var unscaled = graphics.Save();
        graphics.ScaleTransform(scale);
        var top = 0.0;
        foreach (var strip in strips)
        {
            strip.Draw?.Invoke(canvas, top);
            top += strip.Height;
        }

        graphics.Restore(unscaled);
        DrawFooter(canvas, number);

        static XRect Inset(double by) => new(by, by, PageWidth - (2 * by), PageHeight - (2 * by));
    }

    private void DrawFooter(Canvas canvas, string number)
    {
        var (style, top) = (TextStyle.SmallMuted, Height + (FooterHeight / 2));
        var lines = style.Wrap(document.Footer, Width - PageNumberWidth);
        if (lines.Count > FooterLines)
        {
            lines = [.. lines[..(FooterLines - 1)], lines[FooterLines - 1] + "…"];
        }

        if (canvas.SpelledOut)
        {
            lines.Add("[U+…] gives the Unicode number of a character that cannot be printed here.");
        }

        canvas.Fill(Palette.Rule, 0, top - 4, Width, 0.4);
        canvas.Text(number, style, Width - style.Width(number), top);
        foreach (var (i, line) in lines.Index())
        {
            canvas.Text(line, style, 0, top + (i * style.LineHeight));
        }
    }
}
