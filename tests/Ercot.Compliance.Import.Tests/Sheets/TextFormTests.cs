using System.Text;
using Ercot.Compliance.Domain.Facts;

namespace Ercot.Compliance.Import.Tests.Sheets;

public class TextFormTests
{
    private const string Clean = Hours + "PEÑA_1,2024-05-06,1,-1.25\nPEÑA_1,2024-05-06,2,1200.5\n";

    private static readonly string[] Expected = ["PEÑA_1 2024-05-06 hour ending 1: -1.25", "PEÑA_1 2024-05-06 hour ending 2: 1200.5"];

    private static readonly Dictionary<string, string> Layouts = new()
    {
        ["clean"] = Clean,
        ["CRLF"] = Clean.Replace("\n", "\r\n"),
        ["CR"] = Clean.Replace('\n', '\r'),
        ["no last line end"] = Clean.TrimEnd(),
        ["tabs"] = Clean.Replace(',', '\t'),
        ["bars"] = Clean.Replace(',', '|'),
        ["semicolons"] = Clean.Replace(',', ';'),
        ["semicolons and decimal commas"] = Clean.Replace(',', ';').Replace('.', ',').Replace("1200", "1.200"),
        ["sep line"] = "sep=~\n" + Clean.Replace(',', '~'),
        ["titles"] = "\"Fleet\" scores; May, 2024\n\nExported by,Ann\n" + Clean,
        ["empty rows"] = Clean.Replace("\n", "\n,,,\n  \n"),
        ["empty columns"] = "," + Clean.Replace(",", ",,").Replace("\n", ",\n,"),
        ["extra column"] = "site," + Clean.Replace("\nP", "\n\"Mesa, TX\",P"),
        ["separator after each row"] = Clean.Replace("5\n", "5,\n"),
        ["spaces"] = Clean.Replace(",", " ,\u00A0"),
        ["all quoted"] = "\"" + Clean.TrimEnd().Replace(",", "\", \"").Replace("\n", "\"\n\"") + "\"",
        ["thousands"] = Clean.Replace("1200.5", "\"1,200.5\""),
        ["header in words"] = Clean.Replace(Hours, "Resource Name,OPERATING DAY,Hour Ending ,Difference (MW)\n"),
        ["columns reversed"] = string.Join('\n', Clean.Split('\n').Select(line => string.Join(',', Enumerable.Reverse(line.Split(','))))),
        ["two files joined"] = Clean.Replace("-1.25\n", "-1.25\n\uFEFF" + Hours),
    };

    public static TheoryData<string> LayoutNames => [.. Layouts.Keys];

    [Theory]
    [MemberData(nameof(LayoutNames))]
    public void A_layout_reads_as_the_clean_file(string layout) => Assert.Equal(Expected, Read(Layouts[layout]).Contents());

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("utf-32BE", true)]
    public void Unicode_reads_as_the_clean_file(string name, bool marked) =>
        Assert.Equal(Expected, Read(Encoding.GetEncoding(name).GetBytes((marked ? "\uFEFF" : "") + Clean)).Contents());

    [Fact]
    public void Windows_1252_is_read_with_a_warning()
    {
        var batch = Read(CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes(Clean.Replace("-1.25", "–1.25")));

        Assert.Equal(Expected, batch.Contents());
        Assert.Contains("line 2: This is not UTF-8, and was read as Windows-1252", Assert.Single(batch.Warnings.Lines()));
    }

    [Fact]
    public void Another_code_page_is_refused() => Assert.Contains(
        "Save the file as UTF-8", Read(CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes(Hours + "Блок,2024-05-06,1,0")).Refusal());

    [Fact]
    public void Line_ends_and_letters_that_straddle_a_buffer_are_read_whole()
    {
        var batch = Read(Hours + string.Concat(Enumerable.Repeat("ÑÑ,2024-05-06,1,0\r\n", 70_000)));

        Assert.Equal(Enumerable.Range(2, 70_000), Assert.Single(batch.Resources).Hours["file.csv"].Select(score => score.Line));
    }

    [Theory]
    [InlineData("\"one, \"\"two\"\"\r\nthree, four\"", "one, \"two\"\nthree, four")]
    [InlineData("a 6\" pipe", "a 6\" pipe")]
    [InlineData("\"big\" unit", "\"big\" unit")]
    public void Quotes_in_a_note_leave_the_next_row_alone(string written, string note)
    {
        var facts = Read(Events + $"A,2024-05-06,retired,,{written}\nA,2024-05-07,retired,,5\" pipe").Resources.Single().Facts;

        Assert.Equal([note, "5\" pipe"], facts.Select(fact => ((ResourceEvent)fact.Value).Note));
        Assert.Equal(2 + written.Split('\n').Length, facts[1].Source.Line);
    }

    [Theory]
    [InlineData("A,2024-05-07,retired,,never closed")]
    [InlineData("A,2024-05-07,retired,,closed by chance\"")]
    [InlineData("A,2024-05-07,retired\nA,2024-05-08,retired,,6\"")]
    [InlineData("A,2024-05-07,retired,,\"quoted, as it should be\"")]
    public void A_stray_quote_never_swallows_rows(string later) =>
        Assert.Contains("line 2: A quote", Read(Events + $"A,2024-05-06,retired,,\"stray\n{later}\n").Refusal());

    [Theory]
    [InlineData(Hours + "A,2024-05-06,1,1,25", "Expected 4 cells, as in the header, and found 5")]
    [InlineData(Samples + "A,2024-05-06T10:00,1", "Expected 4 cells, as in the header, and found 3")]
    [InlineData("resource,service,at,baseline_mw,load_mw,instructed_mw\nA,rrs,2024-05-06,1,200,900,\nA,rrs,2024-05-07,9,8,", "found 7")]
    [InlineData(Hours + "A,2024-05-06,1,1\0", "NUL")]
    public void A_row_whose_cells_have_slipped_is_refused(string file, string expected) => Assert.Contains(expected, Read(file).Refusal());

    [Theory]
    [InlineData(50, 100, 0)]
    [InlineData(51, 100, 1)]
    [InlineData(50, 101, 1)]
    public void Titles_and_the_lines_of_a_cell_have_their_limits(int titles, int lines, int faults)
    {
        var note = string.Join('\n', Enumerable.Repeat("x", lines));

        Assert.Equal(faults, Read($"{string.Concat(Enumerable.Repeat("Title\n", titles))}{Events}A,2024-05-06,retired,,\"{note}\"").Faults.Count);
    }

    [Fact]
    public void A_line_or_row_past_the_limits_is_refused()
    {
        Assert.Contains("line 2: Expected a line of at most", Read(Hours + new string('x', (1 << 20) + 1)).Refusal());
        Assert.Contains("line 2: Expected at most 4,096 columns", Read(Hours + new string(',', 4096)).Refusal());
    }
}
