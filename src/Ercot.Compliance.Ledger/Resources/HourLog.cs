using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Ledger.Streams;
using Marten;

namespace Ercot.Compliance.Ledger.Resources;

/// <summary>A score as it was recorded or, when <paramref name="VoidedBy"/> is set, as it was withdrawn.</summary>
internal sealed record HourRevision(HourScore Score, HoursScored Event, Stamp? VoidedBy, HourRevision? Previous);

/// <summary>Every recording of each hour. The projection keeps only marks, so values are read from the events.</summary>
internal sealed class HourLog
{
    private readonly Dictionary<OperatingHour, HourRevision> latest = [];

    public HourLog(IEnumerable<LedgerEvent> events)
    {
        foreach (var @event in events)
        {
            if (@event is HoursScored scored)
            {
                foreach (var score in scored.Scores())
                {
                    latest[score.Hour] = new(score, scored, null, this[score.Hour]);
                }
            }
            else if (@event is HoursVoided voided)
            {
                foreach (var hour in voided.Starts.Select(OperatingHour.Containing))
                {
                    latest[hour] = latest[hour] with { VoidedBy = voided.Stamp, Previous = latest[hour] };
                }
            }
        }
    }

    public IEnumerable<HourRevision> All => latest.Values.OrderBy(revision => revision.Score.Hour.Number);

    public HourRevision? this[OperatingHour hour] => latest.GetValueOrDefault(hour);

    public static async Task<HourLog> LoadAsync(
        IQuerySession session, string stream, IReadOnlyCollection<YearMonth> months, long position, CancellationToken cancellation) => new(
        months.Count == 0 ? [] : await session.HourEventsAsync(stream, months, cancellation)
            .Where(@event => @event.Stamp.Commit <= position)
            .ToListAsync(cancellation));

    /// <summary>How <c>facts</c> and <c>void</c> name an hour: <c>hour/2024-11-03/02r</c> is the repeated hour ending 2.</summary>
    public static string Key(OperatingHour hour) => $"hour/{hour.OperatingDay.Iso()}/{hour.HourEnding:00}{(hour.Repeated ? "r" : "")}";

    public static OperatingHour? FromKey(string key) =>
        key.Split('/') is ["hour", var day, var ending]
        && NodaTime.Text.LocalDatePattern.Iso.Parse(day).TryGetValue(default, out var operatingDay)
        && int.TryParse(ending.TrimEnd('r'), out var hourEnding)
            ? OperatingHour.Find(operatingDay, hourEnding, ending.EndsWith('r'))
            : null;
}
