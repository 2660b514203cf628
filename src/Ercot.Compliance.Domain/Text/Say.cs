using Ercot.Compliance.Domain.Calendar;
using NodaTime.Text;

namespace Ercot.Compliance.Domain.Text;

/// <summary>How dates and figures are written, the same in every sentence, table and file.</summary>
internal static class Say
{
    private static readonly OffsetDateTimePattern IsoPattern =
        OffsetDateTimePattern.CreateWithInvariantCulture("uuuu-MM-dd'T'HH:mm:ss;FFFFFFFFFo<+HH:mm>");

    public static string Iso(this LocalDate day) => LocalDatePattern.Iso.Format(day);

    public static string Iso(this YearMonth month) => YearMonthPattern.Iso.Format(month);

    /// <summary>With the Central offset: <c>2024-04-01T00:00:00-05:00</c>.</summary>
    public static string Iso(this Instant at) => IsoPattern.Format(at.InZone(Central.Zone).ToOffsetDateTime());

    /// <summary>Central time to the minute: <c>2024-05-06 14:00</c>.</summary>
    public static string Clock(this Instant at) => $"{at.InZone(Central.Zone).LocalDateTime:uuuu-MM-dd HH:mm}";

    public static string InWords(this YearMonth month) => $"{month.FirstDay():MMMM uuuu}";

    /// <summary>Every digit that matters and no trailing zero.</summary>
    public static string Number(decimal value) => value.ToString("0.############################");

    public static string Mw(decimal value) => $"{Number(value)} MW";

    /// <summary>To two places, but never up to a whole tenth, so that a share just under a mark never reads as the mark.</summary>
    public static decimal Percent(decimal part, decimal whole)
    {
        var hundredths = part * 10_000 / whole;
        var rounded = Math.Round(hundredths, MidpointRounding.AwayFromZero);
        return (rounded % 10 == 0 ? Math.Truncate(hundredths) : rounded) / 100;
    }

    public static string Share(decimal part, decimal whole) => $"{Number(Percent(part, whole))}%";

    public static string Count(long count, string one, string? many = null) => $"{count:N0} {(count == 1 ? one : many ?? one + "s")}";

    public static string List(IEnumerable<string> items, string conjunction = "and")
    {
        var all = items.ToArray();
        return all.Length < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} {conjunction} {all[^1]}";
    }
}
