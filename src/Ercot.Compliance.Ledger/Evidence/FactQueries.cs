using Ercot.Compliance.Domain.Evidence;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Ledger.Queries;
using Ercot.Compliance.Ledger.Telemetry;

namespace Ercot.Compliance.Ledger.Evidence;

/// <summary>A minute behind an hour that was scored from telemetry. The mean is shown to six places; the hour used it whole.</summary>
internal sealed record MinuteEvidence(Instant Start, int Samples, decimal DifferenceMw, string File, int Line);

/// <summary>A Resource's own facts, hours and minutes. The question must name the Resource.</summary>
internal static class FactQueries
{
    /// <summary>The facts that stand, oldest first.</summary>
    public static async Task<List<FactEvidence>> FactsAsync(this LedgerView view, Question question, CancellationToken cancellation)
    {
        var tracked = (await view.ResourcesAsync(question, cancellation)).Single();
        var provenance = await Provenance.LoadAsync(view, tracked, cancellation);
        return
        [
            .. from fact in tracked.Resource.Record.Facts
               where Span(question).Contains(fact.When()) && Question.Fits(question.Qse, tracked.Resource.QseAt(fact.When()))
               select provenance.Fact(fact.Key()),
        ];
    }

    public static async Task<List<HourEvidence>> HoursAsync(this LedgerView view, Question question, CancellationToken cancellation)
    {
        var tracked = (await view.ResourcesAsync(question, cancellation)).Single();
        var provenance = await Provenance.LoadAsync(view, tracked, cancellation);
        return [.. provenance.Period(Span(question)).Scores.Where(hour => Question.Fits(question.Qse, tracked.Resource.QseAt(hour.Start)))];
    }

    public static async Task<List<MinuteEvidence>> MinutesAsync(
        this LedgerView view, Question question, OperatingHour hour, CancellationToken cancellation)
    {
        var resource = (await view.ResourcesAsync(question, cancellation)).Single().Resource;
        var samples = (await SampleLog.LoadAsync(view.Session, resource.Name, hour.OperatingDay, view.Position, cancellation))
            .FindAll(row => row.Hour == hour && Question.Fits(question.Qse, resource.QseAt(hour.Start)));
        return
        [
            .. from minute in TelemetryScoring.Minutes(samples.Select(row => row.Sample))
               let first = samples.First(row => row.Sample.Regulating && (row.At >= minute.Start || row.IsHeldPast(minute.Start)))
               select new MinuteEvidence(
                   minute.Start, minute.Samples, Math.Round(minute.MeanMw, 6, MidpointRounding.AwayFromZero), first.File, first.Sample.Line),
        ];
    }

    private static Interval Span(Question question) =>
        new(Instant.Min(question.From?.Start() ?? Instant.MinValue, question.AsOf.End()), question.AsOf.End());
}
