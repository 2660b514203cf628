using Ercot.Compliance.Domain.Calendar;
using NodaTime.Text;

namespace Ercot.Compliance.Domain.Text;

/// <summary>Reads the dates and times that people type in flags and addresses. Null means that the text is not one.</summary>
internal static class Typed
{
    public const string InstantForms =
        "a date or a time such as 2025-12-31T17:00:00, with its offset (-06:00 or Z) if the clocks change in that hour";

    public static LocalDate? Date(string text) =>
        LocalDatePattern.Iso.Parse(text).TryGetValue(default, out var day) && IsPlausible(day.Year) ? day : null;

    public static YearMonth? Month(string text) => Date(text + "-01")?.ToYearMonth();

    public static Instant? Instant(string text)
    {
        text = text.Trim().Replace(' ', 'T');
        foreach (var time in new[] { "HH:mm:ss;FFFFFFFFF", "HH:mm" })
        {
            if (OffsetDateTimePattern.CreateWithInvariantCulture($"uuuu-MM-dd'T'{time}o<G>").Parse(text).TryGetValue(default, out var placed))
            {
                return IsPlausible(placed.Year) ? placed.ToInstant() : null;
            }

            if (LocalDateTimePattern.CreateWithInvariantCulture($"uuuu-MM-dd'T'{time}").Parse(text).TryGetValue(default, out var local))
            {
                return IsPlausible(local.Year) && Central.Zone.MapLocal(local) is { Count: 1 } mapping ? mapping.Single().ToInstant() : null;
            }
        }

        return Date(text)?.Start();
    }

    private static bool IsPlausible(int year) => year is >= 1900 and <= 2300;
}
