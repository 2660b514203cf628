namespace Ercot.Compliance.Import.Values;

/// <summary>Reads times of day, offsets and hours ending.</summary>
internal static class ClockTimes
{
    private const int LargestOffsetHours = 14;

    private static readonly (string Name, int Hours)[] Zones =
        [("Z", 0), ("UTC", 0), ("GMT", 0), ("CST", -6), ("CDT", -5), ("EST", -5), ("EDT", -4), ("MST", -7), ("MDT", -6), ("PST", -8), ("PDT", -7)];

    /// <summary>Reads all that follows a date. Nothing at all is 00:00, and 24:00 is the day's end.</summary>
    public static bool TryRead(ref Cursor cursor, out int milliseconds, out int? offsetSeconds, out DateTimeZone? zone)
    {
        (milliseconds, offsetSeconds, zone) = (0, null, null);
        if (cursor.AtEnd)
        {
            return true;
        }

        var iso = cursor.Take('T') || cursor.Take('t');
        if (!iso && !cursor.Skip(","))
        {
            return false;
        }

        var (minute, second, fraction) = (0, 0, 0);
        var digits = cursor.Digits(out var hour);
        var hasMinutes = true;
        if (iso && digits is 4 or 6)
        {
            var packed = digits == 4 ? hour * 100 : hour;
            (hour, minute, second) = (packed / 10_000, packed / 100 % 100, packed % 100);
        }
        else if (digits is not (1 or 2)
            || ((hasMinutes = cursor.Take(':')) && cursor.Digits(out minute) != 2)
            || (cursor.Take(':') && (digits = 4 + cursor.Digits(out second)) != 6))
        {
            return false;
        }

        if (digits == 6 && (cursor.Take('.') || cursor.Take(',')) && !TryFraction(ref cursor, out fraction))
        {
            return false;
        }

        if (!cursor.AtEnd && Afternoon(ref cursor) is { } afternoon)
        {
            (hour, hasMinutes) = ((hour % 12) + (afternoon ? 12 : 0), hour is >= 1 and <= 12);
        }

        // A bare "14" could be an hour ending as well as a time.
        milliseconds = (((((hour * 60) + minute) * 60) + second) * 1000) + fraction;
        var name = cursor.Rest.Trim(" []()");
        return hasMinutes && minute < 60 && second < 60 && milliseconds <= NodaConstants.MillisecondsPerDay
            && (cursor.AtEnd || TryOffset(ref cursor, out offsetSeconds) || (zone = ZoneNames.Prevailing(name)) is not null);
    }

    /// <summary>1, 01, HE1, 1.0, 01:00, 01:00:00, 0100 or 100, up to 25; otherwise null.</summary>
    public static int? HourEnding(ReadOnlySpan<char> text)
    {
        var cursor = new Cursor(text);
        _ = cursor.Next > '9' && cursor.Take("HE") && cursor.Skip();
        var digits = cursor.Digits(out var hour);
        if (digits is 3 or 4 && hour % 100 == 0)
        {
            (hour, digits) = (hour / 100, 2);
        }
        else if (!cursor.AtEnd)
        {
            _ = cursor.Take(":00:00") || cursor.Take(":00") || cursor.Take(".00") || cursor.Take(".0") || cursor.Take(",00") || cursor.Take(",0");
        }

        return cursor.AtEnd && digits is 1 or 2 && hour is >= 1 and <= 25 ? hour : null;
    }

    private static bool TryFraction(ref Cursor cursor, out int milliseconds)
    {
        var digits = Math.Min(cursor.Digits(out milliseconds), 9);
        for (var place = digits; place != 3; place += place < 3 ? 1 : -1)
        {
            milliseconds = place < 3 ? milliseconds * 10 : milliseconds / 10;
        }

        return digits > 0;
    }

    private static bool? Afternoon(ref Cursor cursor)
    {
        cursor.Skip();
        return cursor.Next is not ('A' or 'a' or 'P' or 'p') ? null
            : cursor.Take("AM") || cursor.Take("a.m.") ? false
            : cursor.Take("PM") || cursor.Take("p.m.") ? true
            : null;
    }

    private static bool TryOffset(ref Cursor cursor, out int? seconds)
    {
        (seconds, var named) = (null, default(int?));
        cursor.Skip();
        var word = cursor.Word();
        for (var index = 0; !word.IsEmpty && named is null && index < Zones.Length; index++)
        {
            named = Words.Is(word, Zones[index].Name) ? Zones[index].Hours * NodaConstants.SecondsPerHour : null;
        }

        if (!word.IsEmpty && (named != 0 || OnlyNameFollows(cursor.Rest)))
        {
            seconds = OnlyNameFollows(cursor.Rest) ? named : null;
            return seconds is not null;
        }

        var sign = cursor.Take('+') ? 1 : cursor.Take('-') || cursor.Take('\u2212') ? -1 : 0;
        var minutes = 0;
        var digits = cursor.Digits(out var hours);
        if (digits == 4)
        {
            (hours, minutes) = Math.DivRem(hours, 100);
        }
        else if (digits is not (1 or 2) || (cursor.Take(':') && cursor.Digits(out minutes) != 2))
        {
            return false;
        }

        var sound = sign != 0 && hours <= LargestOffsetHours && minutes < 60 && OnlyNameFollows(cursor.Rest);
        seconds = sound ? sign * ((hours * 60) + minutes) * 60 : null;
        return sound;
    }

    /// <summary>
    /// Nothing, or a zone's name, which adds nothing to an offset: <c>[America/Chicago]</c>, <c>CDT</c>, <c>(Central Daylight Time)</c>.
    /// </summary>
    private static bool OnlyNameFollows(ReadOnlySpan<char> rest) => rest.TrimStart() switch
    {
        [] or ['[', _, .., ']'] or ['(', _, .., ')'] => true,
        var name => rest[0] == ' ' && name.Length >= 2 && !name.ContainsAnyInRange('0', '9')
            && (name.Contains('/') || name is "UTC" || (name[^1] == 'T' && !name.ContainsAnyExceptInRange('A', 'Z'))),
    };
}
