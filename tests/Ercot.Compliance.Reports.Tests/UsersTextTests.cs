namespace Ercot.Compliance.Reports.Tests;

/// <summary>Names and notes come from users' files, and stay text wherever they are put.</summary>
public class UsersTextTests
{
    private const string Markup = "<script>x</script>\"&";
    private const string Formula = "=SUM(1,2)";

    [Theory]
    [ClassData<LaidOutFormats>]
    public void Awkward_text_reads_back_as_it_was_written(string name)
    {
        var format = Enum.Parse<Format>(name);
        foreach (var text in new[] { Markup, Formula, "a) Tj \\(b" })
        {
            Assert.All(Documents(text, format), file => Assert.Contains(text, file.Words(format)));
        }
    }

    [Theory]
    [InlineData("Table")]
    [InlineData("Html")]
    [InlineData("Pdf")]
    [InlineData("Xlsx")]
    public void Control_characters_are_spelled_out(string name)
    {
        var format = Enum.Parse<Format>(name);

        Assert.All(Documents("A\eB\0", format).Select(file => file.Words(format)), words =>
        {
            Assert.Contains("A[U+001B]B[U+0000]", words);
            Assert.DoesNotContain('\e', words);
        });
    }

    [Fact]
    public void HTML_runs_nothing_and_loads_nothing() => Assert.All(
        Documents(Markup + "<img src=x>", Format.Html),
        file => Assert.DoesNotMatch("""<(script|img|link|iframe|object)|href="[^#]|url\(|@import""", file.Utf8()));

    [Fact]
    public void A_workbook_holds_no_formula() => Assert.All(Documents(Formula, Format.Xlsx), file =>
    {
        using var workbook = file.Workbook();
        var cells = workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed()).ToList();
        Assert.DoesNotContain(cells, cell => cell.HasFormula);
        Assert.Contains(cells, cell => cell.Value.IsText && cell.GetText() == Formula);
    });

    [Fact]
    public void No_CSV_field_starts_a_formula() => Assert.All(Documents(Formula, Format.Csv), file =>
    {
        var fields = file.Csv().SelectMany(row => row.Values).ToList();
        Assert.DoesNotContain(fields, field => field.StartsWith('='));
        Assert.Contains("'" + Formula, fields);
    });

    private static byte[][] Documents(string text, Format format) =>
    [
        MonthlyReportFile.Render(Fleet.Report(Fleet.Troubled(text, text)) with { Issue = new(2, Fleet.At(2024, 6, 5), text, [text]) }, format),
        ExplanationFile.Render(Audit.Explanation(text, text), format),
        CertificateFile.Render(Audit.Certificate(text), format),
    ];
}
