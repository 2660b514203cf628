namespace Ercot.Compliance.Domain.Calendar;

/// <summary>Central Prevailing Time, in which the Protocols count days, weeks and months.</summary>
internal static class Central
{
    public static DateTimeZone Zone { get; } = DateTimeZoneProviders.Tzdb["America/Chicago"];

    public static LocalDate Day(this Instant at) => at.InZone(Zone).Date;

    public static YearMonth Month(this Instant at) => at.Day().ToYearMonth();

    public static LocalDate Today(this IClock clock) => clock.GetCurrentInstant().Day();

    public static Instant Start(this LocalDate day) => Zone.AtStartOfDay(day).ToInstant();

    /// <summary>00:00 on the next day: the first instant that is not in the day.</summary>
    public static Instant End(this LocalDate day) => day.PlusDays(1).Start();

    public static Interval Span(this LocalDate day) => new(day.Start(), day.End());

    public static LocalDate FirstDay(this YearMonth month) => month.OnDayOfMonth(1);

    public static LocalDate LastDay(this YearMonth month) => month.ToDateInterval().End;

    public static Interval Span(this YearMonth month) => new(month.FirstDay().Start(), month.LastDay().End());

    public static LocalDate Monday(this LocalDate day) => day.With(DateAdjusters.PreviousOrSame(IsoDayOfWeek.Monday));

    /// <summary>Whether the earlier date plus that many months is after the later date.</summary>
    public static bool WithinMonths(LocalDate earlier, LocalDate later, int months) => earlier.PlusMonths(months) > later;
}
