namespace Ercot.Compliance.Import.Values;

/// <summary>A date and time as written, not yet placed on any clock.</summary>
/// <param name="LocalMilliseconds">Since 1970-01-01 00:00 on the writer's clock.</param>
internal readonly record struct Stamp(long LocalMilliseconds, int? OffsetSeconds, DateOrder Order)
{
    /// <summary>The zone that is named in place of an offset, as by <c>CPT</c>.</summary>
    public DateTimeZone? Zone { get; init; }

    /// <summary>It does not say what clock it is on.</summary>
    public bool IsBare => OffsetSeconds is null && Zone is null;

    /// <summary>Days since 1970-01-01.</summary>
    public int Day => (int)(LocalMilliseconds / NodaConstants.MillisecondsPerDay);

    public LocalDate Date => Stamps.Date(Day);

    public bool IsMidnight => LocalMilliseconds % NodaConstants.MillisecondsPerDay == 0;
}

/// <summary>What a date shows about its file's order of day and month.</summary>
internal enum DateOrder
{
    /// <summary>Nothing, and it needs nothing: 2024-05-06, 6 May 2024, 5/5/2024, or any date once the order is stated.</summary>
    Plain,

    /// <summary>5/31/2024.</summary>
    MonthFirstShown,

    /// <summary>5/6/2024.</summary>
    MonthFirstAssumed,

    /// <summary>31/5/2024.</summary>
    DayFirstShown,
}

internal enum StampProblem
{
    None,
    Malformed,
    NoSuchDate,
    OtherWeekday,
    OrderNeeded,
    YearOutOfRange,
}
