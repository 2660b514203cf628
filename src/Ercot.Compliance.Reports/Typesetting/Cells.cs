using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using System.Text.Json;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Reports.Typesetting;

/// <summary>A result that missing data could overturn. In CSV it is the result alone, beside a column that says so.</summary>
internal sealed record Uncertain(Result Result);

/// <summary>How a typed cell reads.</summary>
internal static class Cells
{
    private const int ZeroWidthNonJoiner = 0x200C;
    private const int ZeroWidthJoiner = 0x200D;

    private static readonly ConcurrentDictionary<Enum, string> EnumNames = new();

    public static string Text(object? cell) => cell switch
    {
        null => "-",
        string text => Plain(text),
        bool flag => flag ? "yes" : "no",
        int or long => $"{cell}",
        decimal number => Say.Number(number),
        LocalDate day => day.Iso(),
        YearMonth month => month.Iso(),
        Instant at => at.Clock(),
        Uncertain doubt => $"uncertain {doubt.Result.Name()}",
        Enum value => EnumNames.GetOrAdd(value, key => JsonNamingPolicy.KebabCaseLower.ConvertName(key.ToString())),
        _ => throw new ArgumentException($"A cell cannot hold a {cell.GetType().Name}.", nameof(cell)),
    };

    public static bool IsNumber(object? cell) => cell is int or long or decimal;

    /// <summary>What a reader must not miss.</summary>
    public static bool IsAdverse(object? cell) => cell is Result.Fail or Uncertain(Result.Fail) or State.Disqualified or EntryKind.Disqualified;

    /// <summary>Line ends and tabs become spaces. Other invisible characters are spelled out: to drop them would hide evidence.</summary>
    public static string Plain(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text;
        }

        var plain = new StringBuilder(text.Length);
        foreach (var rune in text.ReplaceLineEndings(" ").Replace('\t', ' ').EnumerateRunes())
        {
            plain.Append(IsHidden(rune) ? Spelled(rune) : rune.ToString());
        }

        return plain.ToString();
    }

    public static string Spelled(Rune rune) => $"[U+{rune.Value:X4}]";

    private static bool IsHidden(Rune rune) => rune.Value switch
    {
        ZeroWidthNonJoiner or ZeroWidthJoiner => false,
        0xFFFE or 0xFFFF => true,
        _ => Rune.GetUnicodeCategory(rune) is UnicodeCategory.Control or UnicodeCategory.Format,
    };
}
