using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Import.Sources;

namespace Ercot.Compliance.Import.Tests.Values;

public class NumberTests
{
    [Theory]
    [InlineData(',', ".5 -.04 +3 5. 1e-3 1.5E+2", "0.5 -0.04 3 5 0.001 150")]
    [InlineData(',', "−5.2 –5.2 (5.2) 5.2MW", "-5.2 -5.2 -5.2 5.2")]
    [InlineData(',', "1,234 1.234 12,345.6 1'234 1\u00A0234", "1234 1.234 12345.6 1234 1234")]
    [InlineData(',', "1,234 12,5", "1.234 12.5")]
    [InlineData(';', "1,234 7", "1.234 7")]
    [InlineData(';', "1.234 12,5 1.234,5", "1234 12.5 1234.5")]
    [InlineData(';', "1.234 12.5", "1.234 12.5")]
    [InlineData('\t', "1,234 0,125", "1.234 0.125")]
    public void A_number_takes_the_decimal_mark_that_its_table_shows(char separator, string written, string values) =>
        Assert.Equal(values.Split(' ').Select(decimal.Parse), Values(Table(separator, written)));

    [Theory]
    [InlineData(';', "1.234 7", "StateDecimalMark()")]
    [InlineData('\t', "1,234 7", "StateDecimalMark()")]
    [InlineData(',', "12.5 12,5", "KeepDecimalMark(point)")]
    [InlineData(',', "1,23,4", "Expected a number")]
    [InlineData(',', "12\u00A05", "Expected a number")]
    [InlineData(',', "--5", "Expected a number")]
    [InlineData(',', "(-5)", "Expected a number")]
    [InlineData(',', "5%", "Expected a number")]
    [InlineData(',', "5kW", "Expected a number")]
    [InlineData(',', "1e400", "Expected a number")]
    [InlineData(',', "NaN", "Expected a number")]
    public void A_number_that_could_be_misread_is_refused(char separator, string written, string expected) =>
        Assert.Contains(expected, Read(Table(separator, written)).Refusal());

    [Theory]
    [InlineData(true, 1234)]
    [InlineData(false, 1.234)]
    public void The_option_settles_the_mark(bool comma, double value) =>
        Assert.Equal([(decimal)value], Values(Table(';', "1.234"), new() { DecimalComma = comma }));

    [Fact]
    public void A_guess_that_a_much_later_row_disproves_is_refused() => Assert.Contains(
        "line 2, column difference_mw, value \"1.234\"", Read(Table('\t', $"1.234 {string.Join(' ', Enumerable.Repeat(7, 600))} 2,5")).Refusal());

    [Theory]
    [InlineData("Non-Spin", "yes", "nonspin", true)]
    [InlineData("NSPIN", "TRUE", "nonspin", true)]
    [InlineData("RRS", "1", "rrs", true)]
    [InlineData("Reg", "No", "regulation", false)]
    [InlineData("Responsive Reserve", "0", "rrs", false)]
    public void Services_and_flags_have_many_spellings(string service, string flag, string name, bool unannounced)
    {
        var fact = Read($"resource,at,event,service,unannounced\nA,2024-05-06,Test Passed,{service},{flag}").Only<ResourceEvent>();

        Assert.Equal((Enum.Parse<Service>(name, ignoreCase: true), unannounced), (fact.Service, fact.Unannounced));
    }

    private static string Table(char separator, string numbers) =>
        Hours.Replace(',', separator)
        + string.Concat(numbers.Split(' ').Select(number => string.Join(separator, "A", "2024-05-06", "1", $"\"{number}\"\n")));

    private static IEnumerable<decimal> Values(string table, ReadOptions? options = null)
    {
        var batch = Read(table, options);
        Assert.Empty(batch.Faults.Lines());
        return batch.Resources.Single().Hours["file.csv"].Select(score => score.DifferenceMw);
    }
}
