using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Ledger.Telemetry;

namespace Ercot.Compliance.Ledger.Metering;

/// <summary>Withdraws an hour, or a day's telemetry. Each gives what that does to the Resource's own stream, and what went in words.</summary>
internal static class TelemetryWithdrawal
{
    /// <summary>Of a key such as <c>telemetry/2026-03-10</c>.</summary>
    public static LocalDate? DayOf(string key) => key.Split('/') is ["telemetry", var day] ? Typed.Date(day) : null;

    /// <summary>The hour's score and its samples, of which it may have only one.</summary>
    public static async Task<(List<LedgerEvent>, string)> OfHourAsync(
        Commit commit, string resource, ResourceDocument document, OperatingHour hour, CancellationToken cancellation)
    {
        var (log, samples) = await LoadAsync(commit, resource, document, hour.OperatingDay, cancellation);
        var events = await WithdrawSamplesAsync(commit, resource, document, samples, row => row.Hour == hour, cancellation);
        if (log[hour] is { VoidedBy: null } recorded)
        {
            events.Insert(0, new HoursVoided(hour.Start.Month(), [hour.Start]));
            return (events, $"Regulation score of {Say.Mw(recorded.Score.DifferenceMw)} for {hour}");
        }

        return events.Count > 0
            ? (events, $"telemetry of {hour}: {Say.Count(samples.Count(row => row.Hour == hour), "sample")}")
            : throw new NotFoundException($"{resource} has no standing score or telemetry for {hour}.");
    }

    /// <summary>The day's samples and the scores made from them. A score that was imported as such stands.</summary>
    public static async Task<(List<LedgerEvent>, string)> OfDayAsync(
        Commit commit, string resource, ResourceDocument document, LocalDate day, CancellationToken cancellation)
    {
        var (log, samples) = await LoadAsync(commit, resource, document, day, cancellation);
        if (samples.Count == 0)
        {
            throw new NotFoundException($"{resource} has no standing telemetry for {day.Iso()}.");
        }

        List<Instant> scored =
        [
            .. samples.Select(row => row.Hour).Distinct()
                .Where(hour => log[hour] is { VoidedBy: null, Event.FromTelemetry: true }).Select(hour => hour.Start),
        ];
        List<LedgerEvent> events = scored.Count == 0 ? [] : [new HoursVoided(day.ToYearMonth(), scored)];
        events.AddRange(await WithdrawSamplesAsync(commit, resource, document, samples, _ => true, cancellation));
        return (events, $"telemetry of {day.Iso()}: {Say.Count(samples.Count, "sample")} and {Say.Count(scored.Count, "Regulation score")}");
    }

    private static async Task<(HourLog, List<MeteredSample>)> LoadAsync(
        Commit commit, string resource, ResourceDocument document, LocalDate day, CancellationToken cancellation) => (
        await HourLog.LoadAsync(commit.Session, document.Id, [day.ToYearMonth()], long.MaxValue, cancellation),
        await SampleLog.LoadAsync(commit.Session, resource, day, long.MaxValue, cancellation));

    /// <param name="samples">All of one day's, in order.</param>
    private static async Task<List<LedgerEvent>> WithdrawSamplesAsync(
        Commit commit, string resource, ResourceDocument document, List<MeteredSample> samples, Predicate<MeteredSample> goes,
        CancellationToken cancellation)
    {
        var hours = samples.FindAll(goes).Select(row => row.Hour).Distinct().ToList();
        hours.ForEach(hour => commit.Append(StreamKeys.Telemetry(resource, hour.OperatingDay), new TelemetryVoided(hour.Start)));
        if (hours.Count == 0)
        {
            return [];
        }

        var left = samples.FindAll(row => !goes(row));
        var day = new ChangedDay(IntervalsMeasured.Of(hours[0].OperatingDay, new("void", 0), IntervalMeter.Measure([.. left])), _ => left);
        return await TelemetrySummaries.PlanAsync(commit.Session, document.Record, document.Record, [day], cancellation);
    }
}
