using System.Globalization;
using Ercot.Compliance.Import.Sources;

namespace Ercot.Compliance.Import.Values;

/// <summary>Reads a date, with or without a time and an offset, in the forms of docs/files.md.</summary>
internal static class Stamps
{
    private const int UnixDayNumber = 719_162;

    private static readonly string[] Months = DateTimeFormatInfo.InvariantInfo.MonthNames[..12];
    private static readonly string[] Weekdays = DateTimeFormatInfo.InvariantInfo.DayNames;

    public static LocalDate Date(int unixDay) => LocalDate.FromDateOnly(DateOnly.FromDayNumber(unixDay + UnixDayNumber));

    public static StampProblem Parse(ReadOnlySpan<char> text, bool? dayFirst, out Stamp stamp)
    {
        stamp = default;
        if (text is [_, _, _, _, >= '0' and <= '9', _, _, _, >= '0' and <= '9', ..] && UnixTimes.Milliseconds(text) is { } unix)
        {
            stamp = new(unix, 0, DateOrder.Plain);
            return StampProblem.None;
        }

        var cursor = new Cursor(text);
        var weekday = Weekday(ref cursor);
        var problem = ReadDate(ref cursor, dayFirst, out var year, out var month, out var day, out var order);
        if (problem == StampProblem.Malformed || !ClockTimes.TryRead(ref cursor, out var milliseconds, out var offset, out var zone))
        {
            return StampProblem.Malformed;
        }

        if (problem != StampProblem.None)
        {
            stamp = new(0, null, order);
            return problem;
        }

        if (year is < Limits.FirstYear or > Limits.LastYear)
        {
            return StampProblem.YearOutOfRange;
        }

        if (month is < 1 or > 12 || day < 1 || day > DateTime.DaysInMonth(year, month))
        {
            return StampProblem.NoSuchDate;
        }

        var date = new DateOnly(year, month, day);
        if (weekday is not null && weekday != date.DayOfWeek)
        {
            return StampProblem.OtherWeekday;
        }

        long unixDay = date.DayNumber - UnixDayNumber;
        stamp = new((unixDay * NodaConstants.MillisecondsPerDay) + milliseconds, offset, order) { Zone = zone };
        return StampProblem.None;
    }

    private static DayOfWeek? Weekday(ref Cursor cursor)
    {
        var ahead = cursor;
        if (Find(ahead.Word(), Weekdays) is > 0 and var place && ahead.Skip(","))
        {
            cursor = ahead;
            return (DayOfWeek)(place - 1);
        }

        return null;
    }

    private static StampProblem ReadDate(ref Cursor cursor, bool? dayFirst, out int year, out int month, out int day, out DateOrder order)
    {
        (year, month, day, order) = (0, 0, 0, DateOrder.Plain);
        var word = cursor.Word();
        if (!word.IsEmpty)
        {
            month = Find(word, Months);
            return Formed(month > 0 && Gap(ref cursor) && ShortNumber(ref cursor, out day)
                && Gap(ref cursor) && Year(ref cursor, out year));
        }

        var digits = cursor.Digits(out var first);
        if (digits == 8)
        {
            (year, month, day) = (first / 10_000, first / 100 % 100, first % 100);
            return StampProblem.None;
        }

        var mark = cursor.Next;
        if (digits is not (1 or 2 or 4) || mark is not ('-' or '/' or '.' or ' ') || !cursor.Take(mark))
        {
            return StampProblem.Malformed;
        }

        word = cursor.Word();
        var named = !word.IsEmpty;
        var hasMonth = named
            ? (month = Find(word, Months)) > 0 && Gap(ref cursor)
            : mark != ' ' && ShortNumber(ref cursor, out month) && cursor.Take(mark);
        if (!hasMonth)
        {
            return StampProblem.Malformed;
        }

        if (digits == 4)
        {
            year = first;
            return Formed(ShortNumber(ref cursor, out day));
        }

        day = first;
        var yearDigits = cursor;
        if (!Year(ref cursor, out year))
        {
            return StampProblem.Malformed;
        }

        if (named || dayFirst == true)
        {
            return StampProblem.None;
        }

        (month, day) = (day, month);
        if (dayFirst == false)
        {
            return StampProblem.None;
        }

        // Dots are the day-first countries' mark, and 12-05-06 could even start with its year.
        var yearMayLead = mark == '-' && yearDigits.Digits(out _) == 2;
        order = day > 12 ? DateOrder.MonthFirstShown
            : month > 12 && !yearMayLead ? DateOrder.DayFirstShown
            : day == month ? DateOrder.Plain : DateOrder.MonthFirstAssumed;
        return month > 12 || mark == '.' || yearMayLead ? StampProblem.OrderNeeded : StampProblem.None;
    }

    private static StampProblem Formed(bool well) => well ? StampProblem.None : StampProblem.Malformed;

    /// <summary>Beside a month's name. A hyphen after other marks could be an offset's sign.</summary>
    private static bool Gap(ref Cursor cursor) => cursor.Take('-') || cursor.Take('/') || cursor.Skip(".,");

    private static bool ShortNumber(ref Cursor cursor, out int value) => cursor.Digits(out value) is 1 or 2;

    private static bool Year(ref Cursor cursor, out int year)
    {
        var digits = cursor.Digits(out year);
        year += digits != 2 ? 0 : year >= Limits.FirstYear % 100 ? 1900 : 2000;
        return digits is 2 or 4;
    }

    /// <summary>The place, from 1, of the name that starts with these three or more letters; otherwise 0.</summary>
    private static int Find(ReadOnlySpan<char> word, string[] names)
    {
        for (var index = 0; word.Length >= 3 && index < names.Length; index++)
        {
            if (names[index].AsSpan().StartsWith(word, StringComparison.OrdinalIgnoreCase))
            {
                return index + 1;
            }
        }

        return 0;
    }
}
