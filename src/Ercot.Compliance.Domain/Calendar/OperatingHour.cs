namespace Ercot.Compliance.Domain.Calendar;

/// <summary>An hour of an Operating Day, numbered from the Unix epoch so that clock changes need no special case.</summary>
internal readonly record struct OperatingHour(int Number)
{
    private const int SecondsPerHour = NodaConstants.SecondsPerHour;

    public Instant Start => Instant.FromUnixTimeSeconds((long)Number * SecondsPerHour);

    public Interval Span => new(Start, Start + Duration.FromHours(1));

    public LocalDate OperatingDay => Start.Day();

    /// <summary>1 to 24. The spring day has no hour ending 3; the autumn day has hour ending 2 twice.</summary>
    public int HourEnding => Start.InZone(Central.Zone).Hour + 1;

    /// <summary>Whether this is the second hour ending 2 of the autumn day.</summary>
    public bool Repeated => new OperatingHour(Number - 1).HourEnding == HourEnding;

    public static OperatingHour Containing(Instant at) => new((int)Math.Floor(at.ToUnixTimeSeconds() / (double)SecondsPerHour));

    public static OperatingHour AtOrAfter(Instant at) => Containing(at) is var hour && hour.Start == at ? hour : new(hour.Number + 1);

    /// <summary>The hour with that name, or null when the day has no such hour.</summary>
    public static OperatingHour? Find(LocalDate operatingDay, int hourEnding, bool repeated)
    {
        if (hourEnding is < 1 or > 24)
        {
            return null;
        }

        var mapping = Central.Zone.MapLocal(operatingDay.At(new LocalTime(hourEnding - 1, 0)));
        if (mapping.Count < (repeated ? 2 : 1))
        {
            return null;
        }

        return Containing((repeated ? mapping.Last() : mapping.First()).ToInstant());
    }

    public override string ToString() => $"{OperatingDay:uuuu-MM-dd} hour ending {HourEnding}{(Repeated ? " (repeated)" : "")}";
}
