using System.Collections.Frozen;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Import.Values;

/// <summary>Flags, choices and a historian's marks for a bad sample, in their usual spellings.</summary>
internal static class Words
{
    private static readonly Dictionary<string, Enum> Synonyms = new()
    {
        ["reg"] = Service.Regulation,
        ["responsivereserve"] = Service.Rrs,
        ["responsivereserveservice"] = Service.Rrs,
        ["nspin"] = Service.Nonspin,
        ["nsrs"] = Service.Nonspin,
        ["nonspinning"] = Service.Nonspin,
        ["nonspinningreserve"] = Service.Nonspin,
        ["gen"] = ResourceKind.Generation,
        ["generator"] = ResourceKind.Generation,
        ["clr"] = ResourceKind.ControllableLoad,
        ["esr"] = ResourceKind.Storage,
        ["representative"] = Recipient.ComplianceRepresentative,
        ["officer"] = Recipient.DesignatedOfficer,
        ["texasregionalentity"] = Recipient.Tre,
    };

    private static readonly HashSet<string> BadMarks = new(StringComparer.OrdinalIgnoreCase)
    {
        "I/O Timeout", "IO Timeout", "Timeout", "Comm Fail", "No Data", "No Sample",
        "No Result", "Not Connect", "Shutdown", "Intf Shut", "Scan Off", "Scan Timeout", "Pt Created", "Configure", "Calc Failed", "Failed",
        "Over Range", "Under Range", "Arc Off-line", "Out of Serv", "Unit Down", "Invalid", "Invalid Data", "Missing",
        "Questionable", "Suspect", "NaN", "NA", "N/A", "null", "None", "-", "--", "#N/A", "#VALUE!", "#DIV/0!", "#REF!", "#NUM!", "#ERROR",
        "<NA>", "NaT", "\\N", "(null)", "nil", "Inf", "-Inf", "Infinity", "-Infinity", "?", "???", "---", "Stale", "Doubtful",
        "No Value", "No Good Data",
    };

    public static bool? Flag(ReadOnlySpan<char> text) => text switch
    {
        ['Y' or 'y' or '1' or 'T' or 't'] => true,
        ['N' or 'n' or '0' or 'F' or 'f'] => false,
        _ when Is(text, "yes") || Is(text, "true") || Is(text, "on") || text is "1.0" => true,
        _ when Is(text, "no") || Is(text, "false") || Is(text, "off") || text is "0.0" => false,
        _ => null,
    };

    public static T? Choice<T>(string text) where T : struct, Enum
    {
        var key = Spelling.Key(text);
        return Choices<T>.ByKey.TryGetValue(key, out var value) ? value : Synonyms.GetValueOrDefault(key) as T?;
    }

    /// <summary>Only known marks count, so that a mistyped number is refused, not dropped.</summary>
    public static bool MarksBadSample(ReadOnlySpan<char> text) => text switch
    {
        [] => true,
        [>= '0' and <= '9', ..] or ['-', >= '0' and <= '9', ..] => false,

        // PI's errors, such as "[-11059] No Good Data For Calculation".
        ['[', '-', >= '0' and <= '9', .. var rest] => rest.Contains(']'),
        _ => Starts(text, "Bad")
            || Starts(text, "Uncertain") || Starts(text, "Error") || BadMarks.GetAlternateLookup<ReadOnlySpan<char>>().Contains(text),
    };

    public static bool Starts(ReadOnlySpan<char> text, string word) => text.StartsWith(word, StringComparison.OrdinalIgnoreCase);

    public static bool Is(ReadOnlySpan<char> text, string word) => text.Equals(word, StringComparison.OrdinalIgnoreCase);

    private static class Choices<T> where T : struct, Enum
    {
        public static readonly FrozenDictionary<string, T> ByKey = Enum.GetValues<T>().ToFrozenDictionary(value => Spelling.Key(value.Name()));
    }
}
