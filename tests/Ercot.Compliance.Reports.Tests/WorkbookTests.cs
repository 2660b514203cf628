using System.Text;
using ClosedXML.Excel;
using ExcelDataReader;

namespace Ercot.Compliance.Reports.Tests;

public sealed class WorkbookTests : IDisposable
{
    private readonly XLWorkbook workbook = MonthlyReportFile.Render(Fleet.OfTwo(), Format.Xlsx).Workbook();

    public void Dispose() => workbook.Dispose();

    [Fact]
    public void Each_table_is_a_sheet_with_a_frozen_header()
    {
        Assert.Equal(
            [
                "Summary", "QSEs", "Regulation", "RRS", "Non-Spin", "Incidents", "Warnings", "Disqualifications", "Exemptions",
                "Terms ending", "Regulation months",
            ],
            workbook.Worksheets.Select(sheet => sheet.Name));
        Assert.All(workbook.Worksheets, sheet => Assert.Equal(1, sheet.SheetView.SplitRow));
    }

    [Fact]
    public void Numbers_dates_and_flags_are_typed_and_times_are_Central()
    {
        Assert.Equal(96, Column(workbook, "Regulation", "Acceptable %")[1].Value.GetNumber());
        Assert.Equal(new DateTime(2024, 5, 6, 14, 0, 0), Column(workbook, "RRS", "At")[0].Value.GetDateTime(), TimeSpan.FromMilliseconds(1));
        Assert.Equal(new DateTime(2024, 9, 9), Column(workbook, "Terms ending", "Valid through")[0].Value.GetDateTime());
        Assert.False(Column(workbook, "RRS", "Retest")[0].Value.GetBoolean());
    }

    [Fact]
    public void A_month_with_no_scored_hour_is_blank() =>
        Assert.Single(Column(workbook, "Regulation months", "Acceptable %"), cell => cell.Value.IsBlank);

    [Fact]
    public void A_column_is_wide_enough_for_its_times_but_not_as_wide_as_a_sentence()
    {
        Assert.InRange(Column(workbook, "RRS", "At")[0].WorksheetColumn().Width, "2024-05-06 14:00".Length, 25);
        Assert.InRange(Column(workbook, "RRS", "Explanation")[0].WorksheetColumn().Width, 40, 80);
    }

    [Fact]
    public void A_negative_difference_stays_a_number()
    {
        using var evidence = ExplanationFile.Render(Audit.Explanation(), Format.Xlsx).Workbook();

        Assert.Equal(-5.2, Column(evidence, "Hours", "Difference MW")[0].Value.GetNumber());
    }

    [Fact]
    public void Text_too_long_for_a_cell_says_that_it_was_cut()
    {
        using var evidence = ExplanationFile.Render(Audit.Explanation(note: new('x', 40_000)), Format.Xlsx).Workbook();

        Assert.EndsWith("x [cut off at the limit of a cell]", Column(evidence, "Handling", "Note")[0].GetText());
    }

    /// <summary>ClosedXML leaves the format's escapes undecoded in inline strings, so this takes a reader that decodes them.</summary>
    [Fact]
    public void Text_that_looks_like_a_character_escape_is_kept()
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var file = CertificateFile.Render(Audit.Certificate("UNIT_x0041_"), Format.Xlsx);
        using var reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(file));
        List<object> values = [];
        while (reader.Read())
        {
            values.Add(reader.GetValue(1));
        }

        Assert.Contains("UNIT_x0041_", values);
    }

    private static List<IXLCell> Column(XLWorkbook book, string name, string header)
    {
        var sheet = book.Worksheet(name);
        var column = sheet.Row(1).CellsUsed().Single(cell => cell.GetText() == header).Address.ColumnNumber;
        return [.. sheet.RowsUsed().Skip(1).Select(row => row.Cell(column))];
    }
}
