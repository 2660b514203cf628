using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Facts;

namespace Ercot.Compliance.Import.Tests.Sheets;

public class WorkbookCellTests
{
    private const string Recalculate = "<calcPr calcId='124519' fullCalcOnLoad='1'/>";
    private const string Noon = "2024-06-25 12:00";

    private static readonly object?[] Header = ["resource", "timestamp", "expected_mw", "actual_mw", "regulating", "gross_mw"];

    [Theory]
    [InlineData(Recalculate, "<f>F2-3</f><v>0</v>")]
    [InlineData(Recalculate, "<f t='shared' si='0'/><v>49</v>")]
    [InlineData("<calcPr calcMode='manual' calcOnSave='0'/>", "<f>F2-3</f><v>49</v>")]
    [InlineData("<calcPr calcCompleted='0'/>", "<f>F2-3</f><v>49</v>")]
    [InlineData("", "<f>F2-3</f>")]
    [InlineData("", "<f>F2-3</f><v/>")]
    [InlineData("", "<f>F2-3</f><v>0.0</v>")]
    public void A_formula_that_was_not_calculated_is_refused_by_its_cell(string settings, string formula) => Assert.Equal(
        "file.csv[S], line 2: Cell D2 has a formula whose result was not calculated when the workbook was saved. "
        + "Open the workbook in Excel and save it again.",
        Book(settings, Header, ["A", Noon, 50, new RawCell("", formula), true, 55]).Refusal());

    [Fact]
    public void So_is_one_that_would_be_taken_for_a_name_or_an_empty_cell()
    {
        object?[] events = ["resource", "at", "event", "service", "days"];
        var formula = new RawCell("", "<f>Z9</f><v>0</v>");

        Assert.Contains("Cell A2", Book(Recalculate, events, [formula, Noon, "provisional-granted", "rrs", 30]).Refusal());
        Assert.Contains("Cell E2", Book("", events, ["A", Noon, "provisional-granted", "rrs", new RawCell("", "<f>Z9</f>")]).Refusal());
    }

    [Theory]
    [InlineData("", "0")]
    [InlineData("<calcPr calcId='191029' forceFullCalc='1'/>", "52")]
    public void A_calculated_formula_is_its_result(string settings, string result) => Assert.Equal(
        [$"A 2024-06-25T12:00:00-05:00 50 {result}"],
        Book(settings, Header, ["A", Noon, 50, new RawCell("", $"<f>F2-3</f><v>{result}</v>"), true, 55]).Contents());

    [Fact]
    public void A_formula_in_a_title_or_an_ignored_column_does_no_harm()
    {
        var formula = new RawCell("", "<f>TODAY()</f><v>0</v>");

        Assert.Single(Book(Recalculate, ["Exported", formula], Header, ["A", Noon, 50, 52, true, formula]).Contents());
    }

    [Theory]
    [InlineData("s='1' t='d'", "<v>2024-06-25T14:00:00</v>", "2024-06-25T14:00:00-05:00")]
    [InlineData("t='d'", "<v>2024-06-25T13:59:59.99999979045242400</v>", "2024-06-25T14:00:00-05:00")]
    [InlineData("s='1' t='d'", "<v>2024-06-25T23:59:59.99999979</v>", "2024-06-26T00:00:00-05:00")]
    [InlineData("s='1' t='d'", "<v>2024-06-25T14:00:00.000Z</v>", "2024-06-25T09:00:00-05:00")]
    [InlineData("s='1' t='d'", "<v>2024-06-25</v>", "2024-06-25T00:00:00-05:00")]
    [InlineData("s='1' t='inlineStr'", "<is><t>2024-06-25 14:00</t></is>", "2024-06-25T14:00:00-05:00")]
    [InlineData("s='1' t='str'", "<f>G1</f><v>2024-06-25 14:00</v>", "2024-06-25T14:00:00-05:00")]
    public void A_date_cell_is_on_the_clock_of_its_table(string attributes, string content, string time) =>
        Assert.Equal([$"A {time} 50 52"], Book("", Header, ["A", new RawCell(attributes, content), 50, 52, true]).Contents());

    [Theory]
    [InlineData("15:00:00", 15)]
    [InlineData("T15:00", 15)]
    [InlineData("10:59:59.9999999999984025", 11)]
    [InlineData("1899-12-30T15:00:00", 15)]
    [InlineData("PT24H0M0.000S", 24)]
    [InlineData("1900-01-01", 24)]
    public void An_ISO_time_of_day_is_an_hour_ending(string time, int hour) => Assert.Equal(
        [$"A 2024-06-25 hour ending {hour}: 2"],
        Book("", ["resource", "operating_day", "he", "difference_mw"], ["A", "2024-06-25", new RawCell("s='2' t='d'", $"<v>{time}</v>"), 2])
            .Contents());

    [Fact]
    public void A_workbook_may_count_its_days_from_1904() => Assert.Equal(
        ["A 2024-06-25 hour ending 15: 2"],
        Book(
            "<workbookPr date1904='1'/>",
            ["resource", "operating_day", "he", "difference_mw"],
            ["A", new RawCell("s='1'", "<v>44006</v>"), new TimeOnly(15, 0), 2]).Contents());

    [Theory]
    [InlineData("[$-409]d\\-mmm\\-yy;@", true)]
    [InlineData("YYYY/MM/DD", true)]
    [InlineData("0.0 &quot;MW days&quot;", false)]
    [InlineData("[Red]0.00\\ \\M\\W_s", false)]
    [InlineData("General", false)]
    public void A_number_is_a_date_by_its_format(string format, bool isDate)
    {
        var parts = Workbook.Parts(("S", [Header, ["A", new RawCell("s='1'", "<v>45468.5</v>"), 50, 52, true]]))
            .With("numFmtId='22'", "numFmtId='164'")
            .With("<cellXfs>", $"<numFmts><numFmt numFmtId='164' formatCode='{format}'/></numFmts><cellStyleXfs><xf/></cellStyleXfs><cellXfs>");

        Assert.Equal(isDate, Read(Packing.Zip(parts)).Faults.Count == 0);
    }

    [Theory]
    [InlineData("t='b'", "<v>true</v>", "A 2024-06-25T12:00:00-05:00 50 52")]
    [InlineData("t='b'", "<v>0</v>", "A 2024-06-25T12:00:00-05:00 50 52 off")]
    public void A_flag_cell_has_two_spellings(string attributes, string content, string sample) =>
        Assert.Equal([sample], Book("", Header, ["A", Noon, 50, 52, new RawCell(attributes, content)]).Contents());

    [Fact]
    public void An_error_of_a_newer_Excel_is_not_an_empty_cell() => Assert.Contains(
        "column days, value \"#ERROR\"",
        Book("", ["resource", "at", "event", "service", "days"], ["A", Noon, "provisional-granted", "rrs", "#SPILL!"]).Refusal());

    [Fact]
    public void A_shared_text_is_its_runs_without_their_phonetic_hints()
    {
        var parts = Workbook.Parts(("S", [["resource", "at", "event", "note"], ["A", Noon, "retired", new RawCell("t='s'", "<v>2</v>")]]))
            .With("</Relationships>", "<Relationship Id='t' Type='x/sharedStrings' Target='/xl/texts.xml'/></Relationships>");
        var texts = "<sst><si/><si><t/></si><si><r><t>Sold</t></r> <r><rPr><b/></rPr><t> </t></r>"
            + "<r><t>for_x000A_scrap</t></r><rPh><t>x</t></rPh></si></sst>";

        Assert.Equal("Sold for\nscrap", Read(Packing.Zip([.. parts, ("xl/texts.xml", Utf8(texts))])).Only<ResourceEvent>().Note);
        Assert.Contains("damaged", Read(Packing.Zip(parts)).Refusal());
    }

    private static FactBatch Book(string settings, params object?[][] rows) =>
        Read(Packing.Zip(Workbook.Parts(("S", rows)).With("</workbook>", settings + "</workbook>")));
}
