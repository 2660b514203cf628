using System.Globalization;
using Ercot.Compliance.Import.Sources;

namespace Ercot.Compliance.Import.Values;

internal enum Verdict
{
    Unknown,
    Good,
    Bad,

    /// <summary>192 to 255, which shows that the column is on OPC DA's scale.</summary>
    GoodCode,

    /// <summary>Bad on OPC DA's scale, and good on the others.</summary>
    Zero,
}

/// <summary>A historian's verdict on a value, as a word or a code.</summary>
internal static class Qualities
{
    /// <summary>The names of such a column, the surest first: AVEVA has OPCQuality beside a Quality in which 0 is good.</summary>
    public static readonly string[] Names = ["opcquality", "quality", "qualitycode", "dataquality", "qual", "statuscode", "isgood", "good"];

    public static bool IsGood(this Verdict verdict) => verdict is Verdict.Good or Verdict.GoodCode;

    public static int Bit(this Verdict verdict) => 1 << (int)verdict;

    /// <summary>Whether a column with these verdicts has 0, and nothing to show its scale.</summary>
    public static bool LeaveScaleOpen(int bits) => (bits & (Verdict.Zero.Bit() | Verdict.GoodCode.Bit())) == Verdict.Zero.Bit();

    public static bool SaysGood(ReadOnlySpan<char> text) => text is "192" || Words.Starts(text, "Good") || Words.Is(text, "OK");

    public static Verdict Read(ReadOnlySpan<char> text, QualityScale? scale) => Code(text) switch
    {
        >= 192 and <= 255 => Verdict.GoodCode,
        0 when scale is null => Verdict.Zero,

        // OPC UA keeps the severity in the top two bits, and the reason in the rest of the upper half.
        { } code => scale == QualityScale.ZeroGood && (code & ~0x3FFF_0000L) == 0 ? Verdict.Good : Verdict.Bad,
        _ when text.IsEmpty || SaysGood(text) || Words.Is(text, "true") => Verdict.Good,
        _ => Words.MarksBadSample(text) || Words.Is(text, "false") ? Verdict.Bad : Verdict.Unknown,
    };

    private static long? Code(ReadOnlySpan<char> text) => text switch
    {
        ['0', 'x' or 'X', .. var digits] => uint.TryParse(digits, NumberStyles.AllowHexSpecifier, null, out var code) ? code : null,
        [(>= '0' and <= '9') or '-', ..] =>
            long.TryParse(text.EndsWith(".0") ? text[..^2] : text, NumberStyles.AllowLeadingSign, null, out var code) ? code : null,
        _ => null,
    };
}
