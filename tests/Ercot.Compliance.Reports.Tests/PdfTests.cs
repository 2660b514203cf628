using UglyToad.PdfPig;

namespace Ercot.Compliance.Reports.Tests;

public class PdfTests
{
    private static readonly List<string> Market = MonthlyReportFile.Render(Fleet.Of(120), Format.Pdf).Pages();

    [Fact]
    public void Every_page_has_its_number_and_says_what_it_belongs_to() => Assert.All(Market, (page, index) =>
    {
        Assert.Contains($"Page {index + 1} of {Market.Count}", page);
        Assert.Contains("May 2024, not issued. Rulebook nodal, ledger position 4217.", page);
    });

    [Fact]
    public void A_long_table_repeats_its_header_and_loses_no_row()
    {
        var pages = Market.FindAll(page => page.Contains(" 100 99 99 98 pass", StringComparison.Ordinal));

        Assert.True(pages.Count > 2);
        Assert.All(pages, page => Assert.Contains("QSE Resource Hours Acceptable hours", page));
        Assert.All(pages.Skip(1), page => Assert.StartsWith("Regulation (continued)", page));
        Assert.All(Enumerable.Range(0, 120), i => Assert.Single(pages, page => page.Contains($"UNIT_{i:0000} 100 ", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_long_report_lists_the_page_of_each_section()
    {
        var page = Market.FindIndex(page => page.Contains("No warnings.", StringComparison.Ordinal)) + 1;

        Assert.Contains($"Warnings {page} Disqualifications", Market[0]);
    }

    [Fact]
    public void Long_words_stay_inside_the_margins_in_the_built_in_font()
    {
        using var pdf = PdfDocument.Open(MonthlyReportFile.Render(Fleet.Report(Fleet.Troubled(new('W', 200), new('M', 90))), Format.Pdf));

        Assert.All(pdf.GetPages().SelectMany(page => page.Letters), letter =>
        {
            Assert.InRange(letter.EndBaseLine.X, 43, 569);
            Assert.InRange(letter.EndBaseLine.Y, 18, 774);
            Assert.Contains("DejaVu", letter.FontName);
        });
    }

    [Fact]
    public void A_note_longer_than_a_page_runs_on()
    {
        var note = string.Join(' ', Enumerable.Range(0, 3000).Select(i => $"word{i}"));
        using var pdf = PdfDocument.Open(ExplanationFile.Render(Audit.Explanation(note: note), Format.Pdf));
        var onThePaper = pdf.GetPages().SelectMany(page => page.GetWords()).Where(word => word.BoundingBox.Bottom > 18).Select(word => word.Text);

        Assert.Empty(note.Split(' ').Except(onThePaper));
    }

    [Fact]
    public void A_character_that_the_font_lacks_is_spelled_out_and_explained()
    {
        var page = CertificateFile.Render(Audit.Certificate("Peña Ω Ж 電 🔋"), Format.Pdf).Pages()[0];

        Assert.Contains("Resource Peña Ω Ж [U+96FB] [U+1F50B]", page);
        Assert.Contains("gives the Unicode number of a character", page);
    }
}
