using System.Globalization;
using System.Numerics;
using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Records;

/// <param name="Awarded">A bit for each of the day's intervals, the first lowest: whether it had a Regulation award outside a test.</param>
internal sealed record IntervalDay(LocalDate Day, IntervalTally Tally, BigInteger Awarded)
{
    /// <summary>How grounds and evidence name a day's telemetry.</summary>
    public static string Key(LocalDate day) => $"telemetry/{day.Iso()}";

    public static IntervalDay Of(LocalDate day, List<IntervalScore> scores)
    {
        var start = day.Start();
        var awarded = scores.Where(score => score.Interval.RegulationAwarded && score.Mark != Mark.Testing)
            .Select(score => (int)(score.Interval.Start - start).TotalMinutes / ClockInterval.Minutes);
        return new(day, IntervalTally.Of(scores), awarded.Aggregate(BigInteger.Zero, (bits, place) => bits | (BigInteger.One << place)));
    }

    public IEnumerable<Instant> AwardedStarts() =>
        from place in Enumerable.Range(0, (int)Awarded.GetBitLength())
        where !(Awarded >> place).IsEven
        select Day.Start() + (ClockInterval.Length * place);
}

/// <summary>
/// A month's tally. Its days stay packed, as <c>day=tally</c> or <c>day=tally@awarded</c> between semicolons, since only a month that
/// fails, changes or is cut short needs them.
/// </summary>
internal sealed record IntervalMonth(YearMonth Month, IntervalTally Tally, string PackedDays)
{
    public static IntervalMonth Of(YearMonth month, IReadOnlyCollection<IntervalDay> days) => new(
        month,
        // As it will read once stored, so that a replay gives the same digits.
        IntervalTally.Parse(IntervalTally.Sum(days.Select(day => day.Tally)).ToString()),
        string.Join(';', days.OrderBy(day => day.Day).Select(day => $"{day.Day.Day}={day.Tally}{(day.Awarded.IsZero ? "" : $"@{day.Awarded:x}")}")));

    public IEnumerable<IntervalDay> Days() =>
        from packed in PackedDays.Split(';')
        let parts = packed.Split('=', '@')
        let awarded = parts is [_, _, var bits] ? BigInteger.Parse(bits, NumberStyles.HexNumber) : 0
        select new IntervalDay(Month.OnDayOfMonth(int.Parse(parts[0])), IntervalTally.Parse(parts[1]), awarded);

    /// <summary>The start of the first interval in the span that had a Regulation award.</summary>
    public Instant? FirstAwardIn(Interval span) => !PackedDays.Contains('@') ? null
        : Days().SelectMany(day => day.AwardedStarts()).Where(span.Contains).Select(start => (Instant?)start).FirstOrDefault();
}
