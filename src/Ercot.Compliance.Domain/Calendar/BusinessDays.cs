namespace Ercot.Compliance.Domain.Calendar;

/// <summary>Monday to Friday, without ERCOT's holidays.</summary>
/// <param name="named">Holidays that ERCOT has named, as a rulebook lists them. Any in a December replace that year's 24th and 25th.</param>
internal sealed class BusinessDays(IReadOnlyCollection<LocalDate> named)
{
    private const int December = 12;

    /// <summary>Each falls on its date or, where it has a weekday, on the first such day from that date.</summary>
    private static readonly (string Name, int Month, int Day, IsoDayOfWeek? Weekday)[] Yearly =
    [
        ("New Year's Day", 1, 1, null),
        ("Martin Luther King Jr. Day", 1, 15, IsoDayOfWeek.Monday),
        ("Memorial Day", 5, 25, IsoDayOfWeek.Monday),
        ("Independence Day", 7, 4, null),
        ("Labor Day", 9, 1, IsoDayOfWeek.Monday),
        ("Thanksgiving", 11, 22, IsoDayOfWeek.Thursday),
        ("The Friday after Thanksgiving", 11, 23, IsoDayOfWeek.Friday),
        ("Christmas Eve", December, 24, null),
        ("Christmas Day", December, 25, null),
    ];

    public bool Includes(LocalDate day) => day.DayOfWeek < IsoDayOfWeek.Saturday && !named.Contains(day) && !IsYearlyHoliday(day);

    /// <summary>The day itself is not counted.</summary>
    public LocalDate After(LocalDate day, int count)
    {
        for (var left = count; left > 0; left -= Includes(day) ? 1 : 0)
        {
            day = day.PlusDays(1);
        }

        return day;
    }

    private bool IsYearlyHoliday(LocalDate day) =>
        !(day.Month == December && named.Any(holiday => holiday.ToYearMonth() == day.ToYearMonth()))
        && Yearly.Any(holiday => day == new LocalDate(day.Year, holiday.Month, holiday.Day)
            .With(holiday.Weekday is { } weekday ? DateAdjusters.NextOrSame(weekday) : date => date));
}
