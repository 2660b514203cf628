using NodaTime.Text;

namespace Ercot.Compliance.Domain.Tests.Histories;

/// <summary>Dates and Central times as a test writes them.</summary>
internal static class Times
{
    public static LocalDate Day(string text) => LocalDatePattern.Iso.Parse(text).Value;

    public static YearMonth Month(string text) => YearMonthPattern.Iso.Parse(text).Value;

    /// <summary><c>2024-05-06</c> or <c>2024-05-06 14:00</c>.</summary>
    public static Instant At(string text) => text.Length == 10
        ? Day(text).Start()
        : LocalDateTimePattern.CreateWithInvariantCulture("uuuu-MM-dd HH:mm").Parse(text).Value.InZoneStrictly(Central.Zone).ToInstant();
}
