using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Tags;

/// <summary>A tag's <c>states</c>: from the historian's codes to statuses, or to Y and N.</summary>
internal static class StateCodes
{
    /// <summary>Null unless each code comes once, with a word that the field can take.</summary>
    public static SortedDictionary<string, string>? Parse(string text, TagField field)
    {
        var codes = new SortedDictionary<string, string>(StringComparer.Ordinal);
        foreach (var pair in text.Split([';', ',', '|', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            if (pair.Split(['=', ':'], StringSplitOptions.TrimEntries) is not [{ Length: > 0 } code, { Length: > 0 and <= Limits.NameLength } word]
                || pair.Any(char.IsControl) || Meaning(word, field) is not { } meaning || !codes.TryAdd(Code(code), meaning))
            {
                return null;
            }
        }

        return codes.Count > 0 ? codes : null;
    }

    public static string Write(SortedDictionary<string, string> codes) => string.Join("; ", codes.Select(pair => $"{pair.Key}={pair.Value}"));

    /// <summary>One spelling for 1, 1.0 and 1,00, and for a word in any case.</summary>
    public static string Code(string text) => Numbers.TryParse(text, out var number) ? Say.Number(number) : text.ToUpperInvariant();

    private static string? Meaning(string word, TagField field) =>
        field == TagField.Status ? (Numbers.TryParse(word, out _) ? null : word.ToUpperInvariant())
        : Words.Flag(word) switch { true => "Y", false => "N", null => Words.MarksBadSample(word) ? "BAD" : null };
}
