using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Ercot.Compliance.Domain.Calendar;

namespace Ercot.Compliance.Import.Values;

/// <summary>The clock that a header or a title names.</summary>
/// <param name="Zone">Null when the words do not settle it.</param>
/// <param name="OnlySeconds">"CST" in July may mean UTC-6 or be loosely said, so it holds only for times that have this offset in the zone.</param>
internal sealed record NamedZone(string Words, DateTimeZone? Zone, int? OnlySeconds = null);

/// <summary>Finds the names of time zones.</summary>
internal static partial class ZoneNames
{
    private static readonly (string Word, string Id, int StandardHours)[] Regions =
        [("Central", "America/Chicago", -6), ("Eastern", "America/New_York", -5), ("Mountain", "America/Denver", -7),
            ("Pacific", "America/Los_Angeles", -8)];

    private static readonly ConcurrentDictionary<string, DateTimeZone>.AlternateLookup<ReadOnlySpan<char>> Seen =
        new ConcurrentDictionary<string, DateTimeZone>(StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>After a time: <c>CPT</c>, <c>ET</c>, <c>Central</c> or <c>America/Chicago</c>.</summary>
    public static DateTimeZone? Prevailing(ReadOnlySpan<char> name)
    {
        if (!Seen.TryGetValue(name, out var zone) && In(name.ToString(), isHeader: true) is { Zone: { } found, OnlySeconds: null } named
            && named.Words.Length == name.Length)
        {
            Seen[name] = zone = found;
        }

        return zone;
    }

    /// <summary>In a title only capitals count, since "est" and "mst" turn up in words of other kinds.</summary>
    public static NamedZone? In(string text, bool isHeader)
    {
        text = isHeader && !text.Contains('/') ? WordBreak().Replace(text, " ") : text;
        var named = ZoneWords().Matches(text).Select(found => Read(found, text, isHeader)).OfType<NamedZone>().ToList();
        if (named is [] && Labelled().Match(text) is { Success: true } label)
        {
            return new(label.Value.Trim(), null);
        }

        // Windows writes "(UTC-06:00) Central Time" all year.
        named.RemoveAll(zone => zone.Zone?.MinOffset == zone.Zone?.MaxOffset && text.Contains($"({zone.Words}) ") && named.Exists(IsPrevailing));
        return Agreed(named);

        static bool IsPrevailing(NamedZone zone) => zone.Zone?.MinOffset != zone.Zone?.MaxOffset;
    }

    /// <summary>What several mentions come to: "CST/CDT" is prevailing time, and two clocks are a doubt.</summary>
    public static NamedZone? Agreed(IReadOnlyList<NamedZone> named) => named switch
    {
        [] => null,
        _ when named.Any(zone => zone.Zone?.Id != named[0].Zone?.Id) => new(string.Join(" and ", named.Select(zone => zone.Words).Distinct()), null),
        _ => named.Select(zone => zone.OnlySeconds).OfType<int>().Distinct().ToList() is [var only]
            ? named.First(zone => zone.OnlySeconds == only)
            : named[0] with { OnlySeconds = null },
    };

    private static NamedZone? Read(Match found, string text, bool isHeader)
    {
        var (words, before) = (found.Value, text[..found.Index]);
        var introduced = isHeader || Introduction().IsMatch(before);
        if ((found.Groups["short"].Success && !introduced) || (found.Groups["code"].Success && (words == "Est" || !(introduced || IsUpper(words)))))
        {
            return null;
        }

        var zone = found.Groups["id"].Success ? DateTimeZoneProviders.Tzdb.GetZoneOrNull(words) is { } known ? new NamedZone(words, known) : null
            : found.Groups["utc"].Success ? Fixed(found)
            : found.Groups["far"].Success ? new(words, null)
            : Regional(words);

        // "Exported at 08:00 UTC" may or may not speak for the rows.
        return !AfterTime().IsMatch(before) || zone is null ? zone : zone.Zone?.Id == Central.Zone.Id ? null : new(words, null);

        static bool IsUpper(string word) => !word.Any(char.IsLower);
    }

    private static NamedZone Fixed(Match found)
    {
        var seconds = ((Part("hours") * 60) + Part("minutes")) * (found.Value.Contains('+') ? 60 : -60);
        return new(found.Value, Math.Abs(seconds) <= 14 * NodaConstants.SecondsPerHour ? DateTimeZone.ForOffset(Offset.FromSeconds(seconds)) : null);

        int Part(string name) => found.Groups[name].Success ? int.Parse(found.Groups[name].ValueSpan) : 0;
    }

    private static NamedZone Regional(string words)
    {
        var (_, id, hours) = Regions.First(region => region.Word[0] == char.ToUpperInvariant(words[0]));
        var kind = char.ToUpperInvariant(words.Length == 3 ? words[1] : words.Split(' ') is [_, [var letter, ..], ..] ? letter : 'P');
        return new(
            words, DateTimeZoneProviders.Tzdb[id], kind switch { 'S' => hours, 'D' => hours + 1, _ => (int?)null } * NodaConstants.SecondsPerHour);
    }

    [GeneratedRegex(
        @"(?<![A-Za-z])(?:(?<id>(?:Africa|America|Asia|Atlantic|Australia|Canada|Etc|Europe|Indian|Pacific|US)(?:/[A-Za-z_]+)+(?:[+-][0-9]+)?)"
        + @"|(?<utc>(?i:UTC|GMT|Zulu|(?:Coordinated )?Universal Time|Greenwich Mean Time)|(?<=[ (])Z(?=\)|$))"
        + @"(?: ?[+\u2212-] ?(?<hours>[0-9]{1,2})(?::?(?<minutes>[0-5][0-9]))?)?"
        + @"|(?i:(?:Central|Eastern|Mountain|Pacific) (?:Standard|Daylight|Prevailing|Time))(?i: Time)?"
        + @"|(?<far>CES?T|EES?T|BST|IST|JST|KST|SGT|AE[SD]T|AK[SD]T|HST|(?i:(?:Central )?Europe(?:an)?(?: Standard| Summer)? Time))"
        + @"|(?<code>(?i:[CEMP][SD]T|[CE]PT))|(?<short>[CEMP]T|[MP]PT|(?i:Central|Eastern|Mountain|Pacific)))(?![A-Za-z])",
        RegexOptions.ExplicitCapture)]
    private static partial Regex ZoneWords();

    [GeneratedRegex(@"_|(?<=[a-z])(?=[A-Z])|(?i:(?<=utc|gmt|[cemp][sdp]t)(?=time|date)|(?<=time|stamp|date)(?=utc|gmt|[cemp][sdp]t))")]
    private static partial Regex WordBreak();

    [GeneratedRegex(@"(?:\btimes?|stamps?|zone|\btz)(?: are| is)?(?: in)?[ :=(]+$", RegexOptions.IgnoreCase)]
    private static partial Regex Introduction();

    [GeneratedRegex(@"\b(?:time ?zone|tz) ?[ :=] *(?! |[:=]|local\b).{1,40}", RegexOptions.IgnoreCase)]
    private static partial Regex Labelled();

    [GeneratedRegex(@"[0-9]:[0-9]{2}(?:\.[0-9]+)? ?(?:[AP]M )?$", RegexOptions.IgnoreCase)]
    private static partial Regex AfterTime();
}
