using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Calendar;

namespace Ercot.Compliance.Import.Tests.Tables;

public class RegulationHoursTests
{
    private const string Flagged = "resource,operating_day,hour_ending,repeated_hour,difference_mw\n";

    private static readonly string[] LongDay =
    [
        "A 2024-11-03 hour ending 1: 1", "A 2024-11-03 hour ending 2 (repeated): 3", "A 2024-11-03 hour ending 24: 5",
        "A 2024-11-03 hour ending 2: 2", "A 2024-11-03 hour ending 3: 4",
    ];

    [Theory]
    [InlineData("1", 1)]
    [InlineData("01", 1)]
    [InlineData("01:00", 1)]
    [InlineData("1:00:00", 1)]
    [InlineData("0100", 1)]
    [InlineData("100", 1)]
    [InlineData("HE 7", 7)]
    [InlineData("7.0", 7)]
    [InlineData("24:00", 24)]
    [InlineData("2400", 24)]
    public void An_hour_ending_has_many_spellings(string written, int ending) =>
        Assert.Equal([$"A 2024-05-31 hour ending {ending}: 1"], Read(Hours + $"A,2024-05-31,{written},1").Contents());

    [Theory]
    [InlineData("2024-05-31,0,N", "from 1 to 24")]
    [InlineData("2024-05-31,00:00,N", "from 1 to 24")]
    [InlineData("2024-05-31,01:30,N", "from 1 to 24")]
    [InlineData("2024-05-31,25,N", "only the day that the clocks go back has 25 hours")]
    [InlineData("2024-03-10,3,N", "has no hour ending 3")]
    [InlineData("2024-05-31,2,Y", "only hour ending 2")]
    [InlineData("2024-11-03,3,Y", "only hour ending 2")]
    public void An_hour_that_the_day_lacks_is_refused(string cells, string expected) =>
        Assert.Contains(expected, Read(Flagged + $"A,{cells},1").Refusal());

    [Theory]
    [InlineData("1.2345", "1.235")]
    [InlineData("-1.2345", "-1.235")]
    [InlineData("5.0004999", "5")]
    public void A_score_is_rounded_to_a_kilowatt_with_halves_away_from_zero(string written, string stored) =>
        Assert.EndsWith($": {stored}", Assert.Single(Read(Hours + $"A,2024-05-31,1,{written}").Contents()));

    [Fact]
    public void Every_hour_of_a_year_lands_where_the_calendar_puts_it()
    {
        var first = OperatingHour.Containing(new LocalDate(2024, 1, 1).Start());
        var hours = Enumerable.Range(first.Number, 366 * 24).Select(number => new OperatingHour(number)).ToList();

        var batch = Read(Flagged + string.Concat(hours.Select(hour => $"A,{hour.OperatingDay:uuuu-MM-dd},{hour.HourEnding},{hour.Repeated},0\n")));

        Assert.Equal(hours, batch.Resources.Single().Hours["file.csv"].OrderBy(score => score.Line).Select(score => score.Hour));
    }

    [Theory]
    [InlineData("24,N,5 2,Y,3 3,N,4 1,N,1 2,N,2")]
    [InlineData("1,,1 2,,2 2,true,3 3,,4 24,,5")]
    [InlineData("1,,1 2,,2 3,,3 4,,4 25,,5")]
    [InlineData("25,N,5 3,Y,3 1,N,1 4,N,4 2,N,2")]
    [InlineData("1,,1 2,,2 2,,3 3,,4 24,,5")]
    [InlineData("24,,5 3,,4 2,,3 2,,2 1,,1")]
    public void The_long_day_is_placed_by_flag_by_counting_to_25_or_by_row_order(string rows) => Assert.Equal(LongDay, OnLongDay(rows).Contents());

    [Theory]
    [InlineData("2,,2 2,,3")]
    [InlineData("2,,2 1,,1 2,,3")]
    [InlineData("2,Y,2 25,N,3")]
    [InlineData("1,,1 2,,2 25,,3 3,,4")]
    public void A_long_day_that_could_be_read_two_ways_is_refused(string rows) => Assert.Contains("column hour_ending", OnLongDay(rows).Refusal());

    [Fact]
    public void One_Resource_counting_to_25_shows_how_the_table_counts() =>
        Assert.Contains("A 2024-11-03 hour ending 4: 1", Read(Hours + "A,2024-11-03,5,1\nB,2024-11-03,25,1").Contents());

    [Fact]
    public void A_table_that_shows_neither_way_of_counting_is_read_as_ERCOT_counts_with_a_warning()
    {
        var batch = Read(Hours + "A,2024-11-03,5,1");

        Assert.Equal(["A 2024-11-03 hour ending 5: 1"], batch.Contents());
        Assert.Contains("This day has 25 hours", Assert.Single(batch.Warnings.Lines()));
    }

    private static FactBatch OnLongDay(string rows) =>
        Read(Flagged + string.Concat(rows.Split(' ').Select(row => $"A,2024-11-03,{row}\n")));
}
