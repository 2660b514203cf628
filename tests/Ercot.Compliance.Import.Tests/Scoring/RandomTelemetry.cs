using Ercot.Compliance.Import.Sources;

namespace Ercot.Compliance.Import.Tests.Scoring;

/// <summary>Sound telemetry in a layout, order and spelling drawn from a seed.</summary>
internal static class RandomTelemetry
{
    private static readonly string[] Names = ["A", "UNIT_2", "unit_3", "A NAME THAT IS LONGER THAN ONE VECTOR"];
    private static readonly string[] Zones = ["America/Chicago", "America/Chicago", "UTC", "Australia/Lord_Howe"];
    private static readonly string[] Patterns =
    [
        "uuuu-MM-dd'T'HH:mm:ss", "uuuu-MM-dd HH:mm:ss.fff", "uuuu-MM-dd HH:mm:ss;FFFFFFF", "M/d/uuuu h:mm:ss tt", "dd-MMM-uu HH:mm:ss",
        "uuuu-MM-dd'T'HH:mm:sso<G>", "uuuu-MM-dd HH:mm:ss.fo<+HHmm>", "uuuuMMdd'T'HHmmss", "uuuu-MM-dd'T'HH:mm:ss.fffffffo<+HH:mm>",
    ];

    /// <summary>Just before clock changes in the zones above, and the end of a year.</summary>
    private static readonly Instant[] Starts =
    [
        Instant.FromUtc(2024, 3, 10, 7, 0), Instant.FromUtc(2024, 11, 3, 5, 30),
        Instant.FromUtc(2024, 4, 6, 14, 0), Instant.FromUtc(2025, 1, 1, 5, 0),
    ];

    public static (string Text, ReadOptions Options) Draw(Random random)
    {
        var (zone, pattern, start) = (DateTimeZoneProviders.Tzdb[random.Pick(Zones)], random.Pick(Patterns), random.Pick(Starts));
        var (separator, lineEnd, quote) = (random.Pick(",", ",", "\t", ";"), random.Pick("\n", "\r\n"), random.Pick("", "", "\""));
        var (mark, yes, no) = (separator == ";" ? "," : ".", random.Pick("Y", "true", "1"), random.Pick("N", "No", "0"));
        string[] columns = ["resource", "timestamp", "expected_mw", "actual_mw", "repeated_hour", "regulating", "quality", "site", "status"];
        int[] order = [.. Enumerable.Range(0, columns.Length).Where(column => column < 5 || random.Next(2) == 0)];
        random.Shuffle(order);

        var rows = new List<(Instant At, string[] Cells)>();
        foreach (var name in Names[..random.Next(1, Names.Length + 1)])
        {
            var at = start;
            for (var count = random.Next(1, 150); count > 0; count--)
            {
                at += Duration.FromMilliseconds(random.Pick(4000, 4000, 1250, 61_000, 900_000));
                var time = at.InZone(zone);
                var repeated = zone.MapLocal(time.LocalDateTime).First() != time;
                rows.Add((at,
                [
                    random.Next(30) == 0 ? $" {name.ToLowerInvariant()}" : name, time.ToString(pattern, null), Power(), Power(),
                    repeated && !pattern.Contains("o<") ? yes : no, random.Pick(yes, yes, yes, no), random.Pick("Good", "", "192", "Bad"), "x",
                    random.Pick("ON", "ONREG", "OFF", "STARTUP", "", "I/O Timeout"),
                ]));
                rows.AddRange(random.Next(40) == 0 ? [rows[^1]] : []);
            }
        }

        var arranged = (random.Next(2) == 0 ? rows : [.. rows.OrderBy(row => row.At)]).Select(row => row.Cells).ToArray();
        random.Shuffle(arranged.AsSpan(0, random.Pick(0, 0, arranged.Length / 4, arranged.Length)));
        var lines = arranged.Prepend(columns).Select(cells =>
            string.Join(separator, order.Select(column => quote + cells[column] + quote)) + (random.Next(50) == 0 ? lineEnd : ""));
        var options = new ReadOptions { TimeZone = zone, DayFirst = separator == ";" ? false : null, DecimalComma = separator == ";" ? true : null };
        return (random.Pick("", "\uFEFF", "A title" + lineEnd) + string.Join(lineEnd, lines) + random.Pick("", lineEnd), options);

        string Power() => random.Next(15) == 0
            ? random.Pick("", "Bad", "I/O Timeout", "1e-3", "+5", " 7 ", "-1000000", "1 200", "-0")
            : random.Pick("", "-") + Digits(random.Next(0, 7))
                + random.Pick("", "0" + mark, mark + Digits(random.Next(1, 5)), mark + Digits(random.Next(1, 25))) is var text
                && decimal.TryParse(text.Replace(mark, "."), out var value) && Math.Abs(value) <= 1_000_000 ? text : "5";

        string Digits(int count) => new(random.GetItems<char>("0123456789", count));
    }

    public static T Pick<T>(this Random random, params ReadOnlySpan<T> choices) => choices[random.Next(choices.Length)];
}
