namespace Ercot.Compliance.Import.Tests.Sheets;

public class WorkbookFormTests
{
    private const string Hour = "A 2024-06-25 hour ending 15: 2";

    private static readonly object?[][] Rows = [["resource", "operating_day", "he", "difference_mw"], ["A", new DateTime(2024, 6, 25), 15, 2]];
    private static readonly (string Name, byte[] Bytes)[] Parts = Workbook.Parts(("S", Rows));

    [Theory]
    [InlineData("hidden")]
    [InlineData("veryHidden")]
    public void A_hidden_sheet_is_named_and_skipped(string state)
    {
        var parts = Workbook.Parts(("Draft", [Rows[0], ["A", "2024-06-25", 15, 9]]), ("S", Rows))
            .With("name='Draft'", $"name='Draft' state='{state}'");

        var batch = Read(Packing.Zip(parts));

        Assert.Equal([Hour], batch.Contents());
        Assert.Equal(["file.csv[Draft]: Skipped. The sheet is hidden; unhide it to have it read."], batch.Warnings.Lines());
    }

    [Theory]
    [InlineData("xl/workbook2.xml", "xl/workbook2.xml")]
    [InlineData("xl/workbook2.xml", "/XL/Workbook2.xml")]
    [InlineData("xl/my book.xml", "./xl/my%20book.xml")]
    public void The_main_part_is_the_one_that_the_package_names(string part, string target)
    {
        var list = $"<Relationships><Relationship Id='a' Type='http://x/officeDocument' Target='{target}'/></Relationships>";

        Assert.Equal([Hour], Read(Packing.Zip([.. Parts.With("workbook.xml", part[3..]), ("_rels/.rels", Utf8(list))])).Contents());
    }

    [Fact]
    public void A_part_may_be_named_from_the_root_or_by_way_of_a_parent() => Assert.Equal(
        [Hour], Read(Packing.Zip(Parts.With("Target='s0", "Target='../xl/s0").With("Target='styles", "Target='/xl/styles"))).Contents());

    [Fact]
    public void Members_may_be_named_with_backslashes()
    {
        Assert.Equal([Hour], Read(Packing.Zip([.. Parts.Select(part => (part.Name.Replace('/', '\\'), part.Bytes))])).Contents());

        var batch = Read(Packing.Zip(("June\\", []), ("June\\a.csv", Utf8(Hours + "A,2024-06-25,15,2")), ("June\\.old.csv", Utf8(Hours + "x"))));

        Assert.Equal([Hour], batch.Contents());
        Assert.Equal("file.csv/June/a.csv", Assert.Single(batch.Files).Name);
        Assert.Empty(batch.Warnings.Lines());
    }

    [Fact]
    public void A_Strict_workbook_has_other_namespaces_and_cells_need_no_references() => Assert.Equal(
        [Hour],
        Read(Packing.Zip(Parts
            .With("schemas.openxmlformats.org/spreadsheetml/2006", "purl.oclc.org/ooxml/spreadsheetml")
            .With("schemas.openxmlformats.org/officeDocument/2006", "purl.oclc.org/ooxml/officeDocument")
            .With(" r='", " unused='"))).Contents());

    [Fact]
    public void A_row_may_be_opened_again_for_another_cell() =>
        Assert.Equal([Hour], Read(Packing.Zip(Parts.With("<c r='C2'", "</row><row r='2'><c r='C2'"))).Contents());

    [Theory]
    [InlineData("Target='s0", "Target='lost")]
    [InlineData("r='C2'", "r='A2'")]
    [InlineData("<row r='2'", "<row r='1'")]
    [InlineData("</sheetData>", "")]
    public void A_sheet_that_is_lost_or_out_of_order_is_refused(string old, string text) =>
        Assert.Contains("The workbook is damaged", Read(Packing.Zip(Parts.With(old, text))).Refusal());

    [Theory]
    [InlineData("xls", "an old .xls workbook")]
    [InlineData("biff", "an old .xls workbook")]
    [InlineData("password", "an Office file with a password")]
    [InlineData("xlsb", "a binary workbook (.xlsb)")]
    [InlineData("ods", "an OpenDocument spreadsheet (.ods)")]
    [InlineData("html", "a web page or XML, which some programs name .xls")]
    public void Another_kind_of_spreadsheet_is_named_as_such(string kind, string named)
    {
        byte[] compound = [0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1, .. new byte[504]];
        byte[] file = kind switch
        {
            "xls" => compound,
            "biff" => [9, 4, 6, 0, 0, 0, 16, 0],
            "password" => [.. compound, .. System.Text.Encoding.Unicode.GetBytes("EncryptedPackage")],
            "xlsb" => Packing.Zip(("_rels/.rels", Utf8("<R><Relationship Type='x/officeDocument' Target='xl/workbook.bin'/></R>"))),
            "ods" => Packing.Zip(
                System.IO.Compression.CompressionLevel.NoCompression, ("mimetype", Utf8("application/vnd.oasis.opendocument.spreadsheet"))),
            _ => Utf8("<html><table><tr><td>resource</td></tr></table></html>"),
        };

        var inZip = Read(Packing.Zip(("old", file), ("new.xlsx", Packing.Zip(Parts))));

        Assert.StartsWith($"file.csv: It is {named}", Read(file).Refusal());
        Assert.StartsWith($"file.csv/old: Skipped. It is {named}", Assert.Single(inZip.Warnings.Lines()));
        Assert.Equal([Hour], inZip.Contents());
    }
}
