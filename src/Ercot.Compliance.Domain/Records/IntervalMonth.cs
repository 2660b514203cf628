using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Records;

internal sealed record IntervalDay(LocalDate Day, IntervalTally Tally)
{
    /// <summary>How grounds and evidence name a day's telemetry.</summary>
    public static string Key(LocalDate day) => $"telemetry/{day.Iso()}";
}

/// <summary>
/// A month's tally. Its days stay packed, as <c>day=tally</c> between semicolons, since only a month that fails, changes or is cut
/// short needs them.
/// </summary>
internal sealed record IntervalMonth(YearMonth Month, IntervalTally Tally, string PackedDays)
{
    public static IntervalMonth Of(YearMonth month, IReadOnlyCollection<IntervalDay> days) => new(
        month,
        // As it will read once stored, so that a replay gives the same digits.
        IntervalTally.Parse(IntervalTally.Sum(days.Select(day => day.Tally)).ToString()),
        string.Join(';', days.OrderBy(day => day.Day).Select(day => $"{day.Day.Day}={day.Tally}")));

    public IEnumerable<IntervalDay> Days() => PackedDays.Split(';').Select(packed => packed.Split('='))
        .Select(parts => new IntervalDay(Month.OnDayOfMonth(int.Parse(parts[0])), IntervalTally.Parse(parts[1])));
}
