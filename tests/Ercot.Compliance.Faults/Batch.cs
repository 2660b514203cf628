namespace Ercot.Compliance.Faults;

/// <summary>One import: a failed test, which raises one notice, a day of hours for two Resources, and an hour of telemetry.</summary>
internal sealed class Batch(int number, Instant first)
{
    public const int Resources = 20;

    /// <summary>The test, each Resource's hours, and the samples with their hour and their intervals.</summary>
    public const int Events = 6;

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

        // Three batches that may run at once share a Resource's day.
        ($"{Name}.telemetry.csv", "resource,timestamp,expected_mw,actual_mw\n" + string.Concat(
            from minute in Enumerable.Range(0, 60)
            let at = first.Day().PlusDays(-1000 - (number / 3)).Start() + Duration.FromMinutes((60 * (number % 3)) + minute)
            select $"{Resource(number / 3)},{at.Iso()},100,{100 + (minute % 3)}\n")),
    ];

    // No two show the same clock time, even in the repeated hour.
    private Instant FailedAt => first + Duration.FromSeconds(61L * number);

    public static string Resource(int number) => $"UNIT_{number % Resources}";
}
