using System.Globalization;

namespace Ercot.Compliance.Import.Values;

/// <summary>Reads a number whose decimal mark is known. The other mark, a space or an apostrophe may group thousands.</summary>
internal static class Numbers
{
    private const int LongestText = 100;
    private const int DigitsInLong = 18;

    public static bool TryParse(ReadOnlySpan<char> text, char mark, out decimal value) =>
        TryPlain(text, mark, out value) || TryWritten(text, mark, out value);

    /// <summary>By either mark, where it matters only that it is a number, or which whole one.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out decimal value)
    {
        value = 0;
        return text is [not (>= 'A' and <= 'z'), ..] && (TryParse(text, '.', out value) || TryParse(text, ',', out value));
    }

    private static bool TryPlain(ReadOnlySpan<char> text, char mark, out decimal value)
    {
        var negative = text is ['-', ..];
        var (digits, count, point) = (0UL, 0, -1);
        value = 0;
        foreach (var letter in negative ? text[1..] : text)
        {
            if (char.IsAsciiDigit(letter) && ++count <= DigitsInLong)
            {
                digits = (digits * 10) + (uint)(letter - '0');
            }
            else if (letter == mark && point < 0)
            {
                point = count;
            }
            else
            {
                return false;
            }
        }

        value = new((int)digits, (int)(digits >> 32), 0, negative && digits != 0, (byte)(point < 0 ? 0 : count - point));
        return count > 0;
    }

    private static bool TryWritten(ReadOnlySpan<char> text, char mark, out decimal value)
    {
        value = 0;
        text = text.EndsWith("MW", StringComparison.Ordinal) ? text[..^2].TrimEnd() : text;
        var negative = text is ['(', .., ')'] or ['-' or '\u2212' or '\u2013' or '\u2010' or '\u2011', ..];
        text = text is ['(', .. var inner, ')'] ? inner : negative || text is ['+', ..] ? text[1..] : text;
        if (text.Length > LongestText)
        {
            return false;
        }

        var wholeLength = text.IndexOfAny(mark, 'e', 'E') is >= 0 and var end ? end : text.Length;
        Span<char> plain = stackalloc char[LongestText];
        if (CopyDigits(text[..wholeLength], mark, plain) is not { } length || text[wholeLength..].Contains(mark == '.' ? ',' : '.'))
        {
            return false;
        }

        text[wholeLength..].Replace(plain[length..], mark, '.');
        plain = plain[..(length + text.Length - wholeLength)];
        if (plain.Contains('\0')
            || !decimal.TryParse(plain, NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent, CultureInfo.InvariantCulture, out value))
        {
            return false;
        }

        value = negative && value != 0 ? -value : value;
        return true;
    }

    /// <summary>Null unless any groups are true thousands: one to three digits, not led by a zero, then threes.</summary>
    private static int? CopyDigits(ReadOnlySpan<char> whole, char mark, Span<char> digits)
    {
        var first = whole.IndexOfAnyExceptInRange('0', '9');
        var grouper = first < 0 ? '\0' : whole[first];
        var groups = grouper is ' ' or '\u00A0' or '\u202F' or '\u2009' or '\'' or '\u2019' || grouper == (mark == '.' ? ',' : '.');
        if (first >= 0 && (!groups || first is 0 or > 3 || whole[0] == '0' || (whole.Length - first) % 4 != 0))
        {
            return null;
        }

        var length = 0;
        for (var index = 0; index < whole.Length; index++)
        {
            var between = first >= 0 && (whole.Length - index) % 4 == 0;
            if (between ? whole[index] != grouper : !char.IsAsciiDigit(whole[index]))
            {
                return null;
            }

            digits[length] = whole[index];
            length += between ? 0 : 1;
        }

        return length;
    }
}
