using System.Runtime.CompilerServices;
using Ercot.Compliance.Domain.InForce.EnergyDeployment;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Ledger.Queries;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Ledger.Telemetry;

namespace Ercot.Compliance.Ledger.Metering;

/// <summary>A sample as a row of our telemetry table, with where it came from.</summary>
/// <param name="HeldSeconds">Of a sample joined from tags, the longest that it stands.</param>
internal sealed record SampleRow(
    string Resource, Instant Timestamp, decimal ExpectedMw, decimal ActualMw, bool Regulating, decimal? FrequencyHz, string? Status, decimal? HslMw,
    decimal? LslMw, decimal? BasePointMw, bool? RegulationAwarded, bool? NotToExceed, decimal? HeldSeconds, string File, int Line);

/// <summary>An interval's means, and its verdict where the rulebook judges it.</summary>
internal sealed record IntervalRow(
    string Resource, Instant Start, decimal SetPointMw, decimal ActualMw, decimal? BasePointMw, decimal? HslMw, decimal? LslMw, string Statuses,
    bool RegulationAwarded, bool NotToExceed, decimal? FrequencyResponseMw, decimal? ErrorMw, decimal? ErrorPercent, string? Mark);

/// <summary>The telemetry that stands for the Resource that a question names. It comes a day at a time, so that years of it fit in memory.</summary>
internal static class ExportQueries
{
    public static IAsyncEnumerable<List<SampleRow>> SampleRowsAsync(this LedgerView view, Question question, CancellationToken cancellation) =>
        ByDayAsync<SampleRow>(view, question, async (resource, day) =>
        [
            .. from row in await SampleLog.LoadAsync(view.Session, resource.Name, day, view.Position, cancellation)
               where Question.Fits(question.Qse, resource.QseAt(row.At))
               let sample = row.Sample
               let given = row.Conditions
               select new SampleRow(
                   resource.Name, row.At, sample.ExpectedMw, sample.ActualMw, sample.Regulating, given.FrequencyHz, given.Status, given.HslMw,
                   given.LslMw, given.BasePointMw, given.RegulationAwarded, given.NotToExceed,
                   sample.HeldMilliseconds == 0 ? null : sample.HeldMilliseconds / 1000m, row.File, sample.Line),
        ], cancellation);

    public static IAsyncEnumerable<List<IntervalRow>> IntervalRowsAsync(this LedgerView view, Question question, CancellationToken cancellation) =>
        ByDayAsync<IntervalRow>(view, question, async (resource, day) =>
        {
            var measured = await IntervalLog.LoadAsync(view.Session, StreamKeys.Resource(resource.Name), [day], view.Position, cancellation);
            var intervals = measured.SelectMany(one => one.Intervals())
                .Where(interval => Question.Fits(question.Qse, resource.QseAt(interval.Start))).ToList();
            var scores = IntervalScoring.Judges(view.Rulebook, day) ? new IntervalScoring(resource.Record, view.Rulebook).Score(day, intervals) : [];
            return scores.Count > 0 ? scores.ConvertAll(score => Row(score.Interval, score)) : intervals.ConvertAll(interval => Row(interval, null));

            IntervalRow Row(ClockInterval it, IntervalScore? score) => new(
                it.Member ?? resource.Name, it.Start, it.SetPointMw, it.PowerMw, it.BasePointMw, it.HslMw, it.LslMw, string.Join(' ', it.Statuses),
                it.RegulationAwarded, it.NotToExceed, Shown(score?.FrequencyResponseMw), Shown(score?.Error?.Mw), Shown(score?.Error?.Percent),
                score?.Mark.Name());
        }, cancellation);

    private static decimal? Shown(decimal? figure) => figure is { } value ? ClockInterval.Round(value) : null;

    private static async IAsyncEnumerable<List<T>> ByDayAsync<T>(
        LedgerView view, Question question, Func<Resource, LocalDate, Task<List<T>>> rowsOf, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var (resource, document) = (await view.ResourcesAsync(question, cancellation)).Single();
        foreach (var day in await view.Session.MeteredDaysAsync(document.Id, view.Position, cancellation))
        {
            if (day <= question.AsOf && !(day < question.From))
            {
                yield return await rowsOf(resource, day);
            }
        }
    }
}
