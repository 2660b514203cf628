namespace Ercot.Compliance.Import.Values;

/// <summary>Compares names as people vary them: in case, spacing and punctuation.</summary>
internal static class Spelling
{
    private const int ShortestWithSlip = 5;
    private const int ShortestWithTwoSlips = 9;
    private const int LongestShown = 40;

    /// <summary>Only the letters and digits, in lower case.</summary>
    public static string Key(string name) => string.Concat(name.Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant));

    public static bool Same(string first, string second) => Key(first) == Key(second);

    /// <summary>Whether a key is another with a slip of the fingers in one place. Other digits make another column, not a slip.</summary>
    public static bool IsSlip(ReadOnlySpan<char> typed, ReadOnlySpan<char> meant)
    {
        var length = meant.Length;
        var common = typed.CommonPrefixLength(meant);
        typed = typed[common..];
        meant = meant[common..];
        while (!typed.IsEmpty && !meant.IsEmpty && typed[^1] == meant[^1])
        {
            typed = typed[..^1];
            meant = meant[..^1];
        }

        var swapped = typed is [var first, var second] && meant is [var third, var fourth] && first == fourth && second == third;
        return length >= ShortestWithSlip
            && (swapped || Math.Max(typed.Length, meant.Length) <= (length >= ShortestWithTwoSlips ? 2 : 1))
            && !typed.ContainsAnyInRange('0', '9') && !meant.ContainsAnyInRange('0', '9');
    }

    /// <summary>Without the control characters that would act on a terminal.</summary>
    public static string Printable(string text) => string.Concat(text.Select(letter => char.IsControl(letter) ? '\uFFFD' : letter));

    public static string Shown(string name) => Printable(name.Length > LongestShown ? name[..LongestShown] + "…" : name);
}
