using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Catalog;
using Ercot.Compliance.Import.Sources;

namespace Ercot.Compliance.Import.Tests.Values;

public class TimeTests
{
    [Theory]
    [InlineData("2024-05-06T14:05:00")]
    [InlineData("2024-05-06 14:05")]
    [InlineData("2024/5/6 14:05:00.000")]
    [InlineData("20240506T140500")]
    [InlineData("5/6/2024 2:05 PM")]
    [InlineData("05/06/24 02:05:00pm")]
    [InlineData("May 6, 2024 2:05 p.m.")]
    [InlineData("Monday, 6 May 2024, 14:05")]
    [InlineData("06-MAY-24 14:05:00")]
    [InlineData("May. 6, 2024 14:05")]
    [InlineData("2024/May/06 14:05")]
    [InlineData("2024-05-06T19:05:00Z")]
    [InlineData("2024-05-06 19:05:00 UTC")]
    [InlineData("2024-05-06 19:05:00+00")]
    [InlineData("2024-05-07T00:35:00+05:30")]
    [InlineData("2024-05-06 14:05:00 -0500")]
    [InlineData("2024-05-06 21:05 GMT+2")]
    [InlineData("2024-05-06 13:05 CST")]
    public void A_time_has_many_spellings(string written) => Assert.Equal("2024-05-06T14:05:00-05:00", Time(At(written)));

    [Theory]
    [InlineData("2024-05-06", "2024-05-06T00:00:00-05:00")]
    [InlineData("2024-05-06 12:00 AM", "2024-05-06T00:00:00-05:00")]
    [InlineData("2024-05-06 12 PM", "2024-05-06T12:00:00-05:00")]
    [InlineData("2024-05-31 24:00", "2024-06-01T00:00:00-05:00")]
    [InlineData("2024-05-06 10:00:59.9999999", "2024-05-06T10:00:59.999-05:00")]
    [InlineData("1990-01-01", "1990-01-01T00:00:00-06:00")]
    [InlineData("2100-12-31 24:00", "2101-01-01T00:00:00-06:00")]
    [InlineData("2024-03-10 01:59:59", "2024-03-10T01:59:59-06:00")]
    [InlineData("2024-03-10 03:00", "2024-03-10T03:00:00-05:00")]
    [InlineData("2024-11-03 00:59:59", "2024-11-03T00:59:59-05:00")]
    [InlineData("2024-11-03 01:30-06:00", "2024-11-03T01:30:00-06:00")]
    [InlineData("2024-11-03 02:00", "2024-11-03T02:00:00-06:00")]
    public void Times_at_the_edges_are_placed(string written, string expected) => Assert.Equal(expected, Time(At(written)));

    [Theory]
    [InlineData("31/05/2024", "StateDateOrderOrWriteIso()")]
    [InlineData("06.05.2024", "StateDateOrderOrWriteIso()")]
    [InlineData("12-05-06", "StateDateOrderOrWriteIso()")]
    [InlineData("2024-03-10 02:00", "CheckTimeZone()")]
    [InlineData("2024-11-03 01:00", "repeated_hour")]
    [InlineData("Wed 05/06/2024", "not on that day of the week")]
    [InlineData("2023-02-29", "no such date")]
    [InlineData("1989-12-31", "from 1990 to 2100")]
    [InlineData("2101-01-01", "from 1990 to 2100")]
    [InlineData("45418.5", "serial number")]
    [InlineData("6 May.-02", "Expected a date or time")]
    [InlineData("Monday, May 6, -02, 2:05 AM", "Expected a date or time")]
    [InlineData("2024-05-06 14", "Expected a date or time")]
    [InlineData("2024-05-06 14:00 PM", "Expected a date or time")]
    [InlineData("2024-05-06 24:01", "Expected a date or time")]
    [InlineData("2024-05-06 14:00 IST", "Expected a date or time")]
    [InlineData("2024-05-06 14:00-15:00", "Expected a date or time")]
    public void A_time_that_could_be_misread_is_refused_with_its_cause(string written, string expected) =>
        Assert.Contains(expected, At(written).Refusal());

    [Theory]
    [InlineData(true, "2024-05-06T00:00:00-05:00")]
    [InlineData(false, "2024-06-05T00:00:00-05:00")]
    public void The_option_settles_day_and_month(bool dayFirst, string expected) =>
        Assert.Equal(expected, Time(At("06.05.2024", new() { DayFirst = dayFirst })));

    [Fact]
    public void Month_first_is_assumed_with_a_warning_unless_a_date_shows_it()
    {
        Assert.Contains("StateDayFirst()", Assert.Single(At("5/6/2024").Warnings.Lines()));
        Assert.Empty(Read(Events + "A,5/6/2024,retired\nB,5/13/2024,retired").Warnings.Lines());
    }

    [Fact]
    public void Beside_semicolons_month_first_must_be_shown()
    {
        Assert.Contains("StateDateOrder()", Read("resource;at;event\nA;05/06/2024;retired").Refusal());
        Assert.Equal(2, Read("resource;at;event\nA;05/06/2024;retired\nB;05/13/2024;retired").Contents().Length);
    }

    [Theory]
    [InlineData("N", "2024-11-03T01:30:00-05:00")]
    [InlineData("true", "2024-11-03T01:30:00-06:00")]
    public void A_flag_places_the_repeated_hour_in_any_table(string flag, string expected) =>
        Assert.Equal(expected, Time(Read($"resource,at,event,Repeated Hour Flag\nA,2024-11-03 01:30,retired,{flag}")));

    [Theory]
    [InlineData("2024-11-03 02:30")]
    [InlineData("2024-11-03 01:30-05:00")]
    public void A_flag_that_contradicts_its_time_is_refused(string time) =>
        Assert.Contains("column repeated_hour", Read($"resource,at,event,repeated_hour\nA,{time},retired,Y").Refusal());

    [Fact]
    public void Every_table_with_times_has_the_flag() => Assert.Equal(
        ["resources", "capacity-profiles", "contacts", "tags"],
        FactFiles.Tables.Where(table => table.Columns.All(column => column.Name != "repeated_hour")).Select(table => table.Name));

    [Fact]
    public void A_fixed_offset_is_a_clock_that_skips_nothing() =>
        Assert.Equal("2024-03-10T03:30:00-05:00", Time(At("2024-03-10 02:30", new() { TimeZone = DateTimeZoneProviders.Tzdb["UTC-06"] })));

    [Fact]
    public void Another_zone_moves_times_but_not_Operating_Days()
    {
        var options = new ReadOptions { TimeZone = DateTimeZoneProviders.Tzdb["America/New_York"] };

        Assert.Equal("2024-05-06T13:05:00-05:00", Time(At("2024-05-06 14:05", options)));
        Assert.Equal(["A 2024-05-06 hour ending 1: 2"], Read(Hours + "A,2024-05-06,1,2", options).Contents());
    }

    private static FactBatch At(string time, ReadOptions? options = null) => Read(Events + $"A,\"{time}\",retired", options);

    private static string Time(FactBatch batch) => batch.Only<ResourceEvent>().At.Iso();
}
