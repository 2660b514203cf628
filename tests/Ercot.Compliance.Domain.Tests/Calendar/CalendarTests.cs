namespace Ercot.Compliance.Domain.Tests.Calendar;

public sealed class CalendarTests
{
    [Theory]
    [InlineData("2024-03-09", 24)]
    [InlineData("2024-03-10", 23)]
    [InlineData("2024-03-11", 24)]
    [InlineData("2024-11-03", 25)]
    public void Every_hour_of_a_day_has_one_name_and_is_found_by_it(string day, int length)
    {
        var hours = Enumerable.Range(OperatingHour.Containing(At(day)).Number, length).Select(number => new OperatingHour(number)).ToList();

        Assert.Equal(Day(day).End(), hours[^1].Span.End);
        Assert.Equal((1, 24), (hours[0].HourEnding, hours[^1].HourEnding));
        Assert.All(hours, hour => Assert.Equal(hour, OperatingHour.Find(Day(day), hour.HourEnding, hour.Repeated)));
    }

    [Theory]
    [InlineData("2024-03-10", 2, false, "2024-03-10T01:00:00-06:00")]
    [InlineData("2024-03-10", 3, false, null)]
    [InlineData("2024-03-10", 4, false, "2024-03-10T03:00:00-05:00")]
    [InlineData("2024-11-03", 2, false, "2024-11-03T01:00:00-05:00")]
    [InlineData("2024-11-03", 2, true, "2024-11-03T01:00:00-06:00")]
    [InlineData("2024-11-03", 3, true, null)]
    [InlineData("2024-11-04", 2, true, null)]
    [InlineData("2024-01-31", 24, false, "2024-01-31T23:00:00-06:00")]
    [InlineData("2024-01-31", 0, false, null)]
    [InlineData("2024-01-31", 25, false, null)]
    public void An_hour_takes_place_at_its_start(string day, int hourEnding, bool repeated, string? start) =>
        Assert.Equal(start, OperatingHour.Find(Day(day), hourEnding, repeated)?.Start.Iso());

    [Theory]
    [InlineData("2023-05-06", "2024-05-05", true)]
    [InlineData("2023-05-06", "2024-05-06", false)]
    [InlineData("2023-05-06", "2024-05-07", false)]
    [InlineData("2024-02-29", "2025-02-27", true)]
    [InlineData("2024-02-29", "2025-02-28", false)]
    public void Twelve_months_end_on_the_anniversary(string earlier, string later, bool within) =>
        Assert.Equal(within, Central.WithinMonths(Day(earlier), Day(later), 12));

    [Theory]
    [InlineData("2024-06-02", "2024-05-27")]
    [InlineData("2024-06-03", "2024-06-03")]
    [InlineData("2024-06-04", "2024-06-03")]
    public void A_week_starts_on_Monday(string day, string monday) => Assert.Equal(Day(monday), Day(day).Monday());

    [Fact]
    public void Days_and_months_are_those_of_Central_time()
    {
        Assert.Equal(Month("2024-03"), Instant.FromUtc(2024, 4, 1, 4, 59).Month());
        Assert.Equal(Month("2024-04"), Instant.FromUtc(2024, 4, 1, 5, 0).Month());
    }
}
