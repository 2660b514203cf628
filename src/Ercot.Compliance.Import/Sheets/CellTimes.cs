using System.Text.RegularExpressions;
using System.Xml;

namespace Ercot.Compliance.Import.Sheets;

/// <summary>A workbook's date and time cells as text, on no clock but their own, and to the nearest millisecond.</summary>
internal static partial class CellTimes
{
    /// <summary>Up to here a serial number is a time of day or a span, such as 24:00, and not a date of Excel's first year.</summary>
    private const int MostDaysInSpan = 366;
    private const int DaysFrom1900To1904 = 1462;
    private const int LastSerial = 2_000_000;

    /// <summary>Null for a number that is no date.</summary>
    public static string? OfSerial(double days, bool from1904) => days switch
    {
        >= 0 and < MostDaysInSpan => Span(days * NodaConstants.MillisecondsPerDay),
        >= 0 and < LastSerial => Date(DateTime.FromOADate(days + (from1904 ? DaysFrom1900To1904 : 0))),
        _ => null,
    };

    /// <summary>Strict workbooks have these, with a serial number's noise: 10:59:59.9999999999984. What is not understood is left as it is.</summary>
    public static string OfIso(string text)
    {
        try
        {
            // Excel writes the time 24:00 as the first day of its calendar.
            if (text is ['P', ..] or "1900-01-01")
            {
                return Span(XmlConvert.ToTimeSpan(text[0] == 'P' ? text : "P1D").TotalMilliseconds);
            }

            if (Iso().Match(text) is not { Success: true, Groups: var parts })
            {
                return text;
            }

            var seconds = (((int.Parse(parts["h"].Value) * 60) + int.Parse(parts["m"].Value)) * 60) + double.Parse("0" + parts["s"].Value);
            var day = parts["day"].Value;
            return day is "" or "1899-12-30" or "1899-12-31"
                ? Span(seconds * 1000)
                : Date(DateOnly.ParseExact(day, "O").ToDateTime(default).AddMilliseconds(Math.Round(seconds * 1000))) + parts["offset"];
        }
        catch (Exception error) when (error is FormatException or OverflowException or ArgumentOutOfRangeException)
        {
            return text;
        }
    }

    private static string Date(DateTime time) => time.ToString("yyyy-MM-dd'T'HH:mm:ss.FFF");

    private static string Span(double milliseconds) =>
        Duration.FromMilliseconds((long)Math.Round(milliseconds)).ToString("-HH:mm:ss.FFF", null);

    [GeneratedRegex(@"^(?<day>\d{4}-\d\d-\d\d)?T?(?<h>[01]\d|2[0-4]):(?<m>[0-5]\d)(:(?<s>[0-5]\d(\.\d+)?))?(?<offset>Z|[+-][\d:]+)?$")]
    private static partial Regex Iso();
}
