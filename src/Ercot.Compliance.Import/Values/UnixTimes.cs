using Ercot.Compliance.Import.Sources;

namespace Ercot.Compliance.Import.Values;

/// <summary>Unix time in s, ms, µs or ns. Over the years that are accepted the four do not overlap, so the size tells the unit.</summary>
internal static class UnixTimes
{
    private static readonly long First = Instant.FromUtc(Limits.FirstYear, 1, 1, 0, 0).ToUnixTimeSeconds();
    private static readonly long End = Instant.FromUtc(Limits.LastYear + 1, 1, 1, 0, 0).ToUnixTimeSeconds();

    public static long? Milliseconds(ReadOnlySpan<char> text)
    {
        var (whole, count) = (0UL, 0);
        for (; count < Math.Min(text.Length, 19) && char.IsAsciiDigit(text[count]); count++)
        {
            whole = (whole * 10) + (uint)(text[count] - '0');
        }

        var fraction = text[Math.Min(count + 1, text.Length)..];
        if (count < 9 || (count < text.Length && (text[count] is not ('.' or ',') || fraction.ContainsAnyExceptInRange('0', '9'))))
        {
            return null;
        }

        var perSecond = count <= 10 ? 1UL : count <= 13 ? 1000 : count <= 16 ? 1_000_000 : 1_000_000_000UL;
        var milliseconds = perSecond > 1 ? (long)(whole / (perSecond / 1000)) : (long)whole;
        for (var place = 0; perSecond == 1 && place < 3; place++)
        {
            milliseconds = (milliseconds * 10) + (place < fraction.Length ? fraction[place] - '0' : 0);
        }

        return milliseconds >= First * 1000 && milliseconds < End * 1000 ? milliseconds : null;
    }
}
