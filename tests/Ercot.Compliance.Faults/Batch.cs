namespace Ercot.Compliance.Faults;

/// <summary>One import: a failed test, which raises one notice, and a day of hours for two Resources. So it writes four streams.</summary>
internal sealed class Batch(int number, Instant first)
{
    public const int Resources = 20;

    /// <summary>The test, and one for each Resource's hours.</summary>
    public const int Events = 3;

    public string Name => $"batch-{number}";

    /// <summary>The program said that it was recorded.</summary>
    public bool Acknowledged { get; set; }

    /// <summary>Its notice, and no other, has this line.</summary>
    public string NoticeLine => $"Effective: {FailedAt.Clock()} Central";

    public IEnumerable<(string Name, string Csv)> Files =>
    [
        ($"{Name}.events.csv", $"resource,at,event,service\n{Resource(number)},{FailedAt.Iso()},test-failed,rrs\n"),
        ($"{Name}.hours.csv", "resource,operating_day,hour_ending,difference_mw\n" + string.Concat(
            from resource in new[] { Resource(number), Resource(number + 7) }
            from hourEnding in Enumerable.Range(4, 20)
            select $"{resource},{first.Day().PlusDays(-1 - (number / 5)).Iso()},{hourEnding},1.5\n")),
    ];

    // No two show the same clock time, even in the repeated hour.
    private Instant FailedAt => first + Duration.FromSeconds(61L * number);

    public static string Resource(int number) => $"UNIT_{number % Resources}";
}
