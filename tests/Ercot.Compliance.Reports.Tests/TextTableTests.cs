using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Reports.Tests;

public class TextTableTests
{
    [Fact]
    public void Numbers_align_right_on_their_decimal_points_and_a_missing_one_is_not_zero() => Assert.Equal(
        """
        Resource  Share  Result        At
        --------  -----  ------------  ----------------
        A         97.96  fail          2024-05-06 14:00
        LONGER     5.00  pass          -
        C             -  not-assessed  -

        """,
        Written(new(
            ["Resource", "Share", "Result", "At"],
            [["A", 97.96m, Result.Fail, Fleet.At(2024, 5, 6, 14)], ["LONGER", 5m, Result.Pass, null], ["C", null, Result.NotAssessed, null]])));

    [Fact]
    public void Text_wraps_on_words_while_dates_stay_whole_and_a_note_stands_under_its_row() => Assert.Equal(
        """
        Day         Why
        ----------  ------------
        2024-05-06  three months
                    in a row
            See the letter of
            that day.
        2024-05-07  none

        """,
        Written(
            new(["Day", "Why"], [[new LocalDate(2024, 5, 6), "three months in a row"], [new LocalDate(2024, 5, 7), "none"]])
            {
                Notes = ["See the letter of that day.", null],
            },
            24));

    [Fact]
    public void At_any_width_no_line_is_too_wide_and_no_character_is_lost()
    {
        var table = new Table(["A", "B", "C", "D"], [[new string('x', 150), Fleet.At(2024, 5, 6), 1234567L, "xx xxx xxxx"]])
        {
            Notes = [new('x', 41)],
        };
        foreach (var width in Enumerable.Range(4, 200))
        {
            var text = Written(table, width);
            Assert.All(text.Split('\n'), line => Assert.InRange(line.Length, 0, width));
            Assert.Equal(200, text.Count('x'));
        }
    }

    [Fact]
    public void A_wide_character_takes_two_columns() =>
        Assert.Equal("Name  N\n----  -\n電力  1\n", Written(new(["Name", "N"], [["電力", 1]])));

    [Theory]
    [InlineData("\e[2Jgone", "[U+001B][2Jgone")]
    [InlineData("one\r\ntwo\tthree", "one two three")]
    [InlineData("a\u009Bb\u202Ec", "a[U+009B]b[U+202E]c")]
    [InlineData("Énergie −5.2", "Énergie −5.2")]
    public void Text_cannot_steer_the_terminal(string text, string shown)
    {
        Assert.Equal(shown, TextTable.Plain(text));
        Assert.Equal(3, Written(new([text], [[text]]) { Notes = [text] }).Split(shown).Length - 1);
    }

    [Fact]
    public void Wrapped_text_is_indented_on_every_line() => Assert.Equal("  one two\n  three", TextTable.Wrap("one two three", 2, 9));

    private static string Written(Table table, int width = 100)
    {
        using var writer = new StringWriter();
        TextTable.Write(writer, table, width);
        return writer.ToString();
    }
}
