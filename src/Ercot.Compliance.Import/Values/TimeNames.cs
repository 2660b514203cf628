using System.Text.RegularExpressions;

namespace Ercot.Compliance.Import.Values;

/// <summary>The usual names of a column of times. Every word must be about time, so that a tag such as RUN_TIME is not taken for one.</summary>
internal static partial class TimeNames
{
    /// <summary>0 for another name, 1 for a date alone, which a time may follow in another column, and 2 for a time.</summary>
    public static int Rate(string name)
    {
        var key = name.Length > 80 ? "" : Spelling.Key(name.IndexOfAny(['(', '[']) is > 0 and var brackets ? name[..brackets] : name);
        return !TimeWords().IsMatch(key) ? 0 : key.Contains("date") && !key.Contains("time") && !key.Contains("stamp") ? 1 : 2;
    }

    public static int RateDate(string name) => Rate(name) == 1 || Spelling.Key(name) == "day" ? 1 : 0;

    [GeneratedRegex(
        "^(local|utc|gmt|[cemp][sdp]?t|central|sample|event|source|reading|record|value|unix|epoch|iso|t)*"
        + "(time|date|stamp|epoch|unix|utc|ts|dt)(and|of|day|time|date|stamp)*"
        + "(local|utc|gmt|z|[cemp][sdp]?t|central|eastern|unix|epoch|iso|[mun]?s|sec|seconds|millis)*[0-9]*$",
        RegexOptions.ExplicitCapture)]
    private static partial Regex TimeWords();
}
