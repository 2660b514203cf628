using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Reports.Tests;

public class CsvTableTests
{
    [Fact]
    public void Each_type_has_its_spelling() => Assert.Equal(
        "a,b,c,d,e,f,g,h\nY,N,,-5.2,2024-05,2024-05-06,2024-05-06T14:00:00-05:00,not-assessed\n",
        Written(new(
            ["a", "b", "c", "d", "e", "f", "g", "h"],
            [[true, false, null, -5.200m, Fleet.May, new LocalDate(2024, 5, 6), Fleet.At(2024, 5, 6, 14), Result.NotAssessed]])));

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("+1", "'+1")]
    [InlineData("-5.2", "'-5.2")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("\t=1", "'\t=1")]
    [InlineData("\r=1", "\"'\r=1\"")]
    [InlineData("a=1", "a=1")]
    [InlineData("a,\"b\"\nc", "\"a,\"\"b\"\"\nc\"")]
    [InlineData("", "\"\"")]
    public void Text_stays_one_field_and_is_never_a_formula(string text, string field) =>
        Assert.Equal($"note\n{field}\n", Written(new(["note"], [[text]])));

    [Fact]
    public void Notes_become_the_last_column() =>
        Assert.Equal("n,explanation\n1,why\n2,\n", Written(new(["n"], [[1], [2]]) { Notes = ["why", null] }));

    private static string Written(Table table)
    {
        using var writer = new StringWriter();
        CsvTable.Write(writer, table);
        return writer.ToString();
    }
}
