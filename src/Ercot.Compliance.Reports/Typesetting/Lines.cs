using System.Globalization;

namespace Ercot.Compliance.Reports.Typesetting;

/// <summary>The width of text, in terminal columns or in points. The width of a whole is the sum of its parts.</summary>
internal delegate double Measure(ReadOnlySpan<char> text);

internal static class Lines
{
    /// <summary>Widths in points are sums of fractions, so text may exceed its own measured width by a rounding error.</summary>
    private const double Slack = 1e-6;

    /// <summary>Breaks at spaces, and inside a word only when it is longer than a line. There is always one line at least.</summary>
    public static List<string> Wrap(string text, double width, Measure measure)
    {
        List<string> lines = [];
        var rest = text.AsSpan();
        do
        {
            var end = Fitting(rest, width + Slack, measure);
            if (end < rest.Length && rest[..(end + 1)].LastIndexOf(' ') is > 0 and var space)
            {
                end = space;
            }

            lines.Add(rest[..end].TrimEnd(' ').ToString());
            rest = rest[end..].TrimStart(' ');
        }
        while (!rest.IsEmpty);
        return lines;
    }

    /// <summary>The length of the longest start that fits, never parting a letter from its accents.</summary>
    private static int Fitting(ReadOnlySpan<char> text, double width, Measure measure)
    {
        var end = 0;
        while (end < text.Length)
        {
            var length = StringInfo.GetNextTextElementLength(text[end..]);
            width -= measure(text.Slice(end, length));
            if (width < 0 && end > 0)
            {
                break;
            }

            end += length;
        }

        return end;
    }
}
