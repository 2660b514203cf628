using System.Text;
using Ercot.Compliance.Import.Tests.Fuzzing;
using Ercot.Compliance.Import.Tests.Scoring;

namespace Ercot.Compliance.Import.Tests.Disclosures;

public class ApiAnswerTests
{
    private const string Row = """["2025-06-04",11,"U",8.5,null]""";

    [Theory]
    [InlineData(Row, "utf-8")]
    [InlineData(Row, "utf-16")]
    [InlineData("""{"resourceName":"U","REGDNAwarded":85e-1,"hourEnding":"11:00","deliveryDate":"2025-06-04"}""", "utf-8")]
    public void An_answer_is_the_table_of_its_fields_and_data(string row, string name)
    {
        var encoding = Encoding.GetEncoding(name);
        var batch = Read(Packing.Gzip([.. encoding.Preamble, .. encoding.GetBytes("\n" + Answer(row))]));

        Assert.Equal("reg-down 8.5, nonspin 0", Assert.Single(batch.Days()).Held());
        Assert.Equal(("ercot-dam", 1, 64), (batch.Files[0].Table, batch.Files[0].Rows, batch.Files[0].Sha256.Length));
        Assert.Empty(batch.Warnings.Lines());
    }

    [Theory]
    [InlineData(Row + """,["2025-06-04",12,"U",8.5]""", "line 3: Expected row 2 of the data to have the 5 fields.")]
    [InlineData("""{"resourceName":"U","REGUPAwarded":1}""", "line 2: Expected row 1 of the data to have the 5 fields.")]
    [InlineData("""["2025-06-04",11,"U",[1],0]""", "line 2, column REGDNAwarded, value \"[1]\": Expected a number")]
    [InlineData("""["2025-06-04",11,"U""", "The JSON is damaged or cut off")]
    public void A_bad_answer_is_refused(string rows, string refusal) => Assert.Contains(refusal, Read(Answer(rows)).Refusal());

    [Theory]
    [InlineData(2, "file.csv/1.json: The API's answer has 3 pages, and 1 of them did not come with it. Give all the pages together.")]
    [InlineData(3, "")]
    public void A_missing_page_is_told(int given, string warning)
    {
        var pages = Enumerable.Range(1, given).Select(page => ($"{page}.json", Utf8(Answer(Row.Replace("11", $"{page}"), page, 3))));

        Assert.Equal(warning, string.Concat(Read(Packing.Zip([.. pages])).Warnings.Lines()));
    }

    [Fact]
    public void Other_JSON_in_a_folder_is_skipped() => Assert.Contains(
        "b.json: Skipped. It is JSON without the fields and data",
        Assert.Single(Read(Packing.Zip(("a.json", Utf8(Answer(Row))), ("b.json", Utf8("""{"_meta":1}""")))).Warnings.Lines()));

    [Fact]
    public void A_damaged_answer_is_read_or_refused() => Seeds.Each(1000, random =>
    {
        var row = random.Pick(Row, """{"resourceName":"U","REGDNAwarded":1,"hourEnding":11,"deliveryDate":"2025-06-04"}""");
        var batch = Read(Mutation.Of(Utf8(Answer(row)), random));
        Assert.True(batch.Files.Count == 1 || batch.Faults.Count > 0);
    });

    private static string Answer(string rows, int page = 1, int pages = 1) => $$"""
        {"_meta":{"totalRecords":{{pages}},"totalPages":{{pages}},"currentPage":{{page}}},
         "fields":[{"name":"deliveryDate"},{"name":"hourEnding"},{"name":"resourceName"},{"name":"REGDNAwarded"},{"name":"NSPINAwarded"}],
         "data":[{{rows}}]}
        """;
}
