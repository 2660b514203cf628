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
    public static async IAsyncEnumerable<List<SampleRow>> SampleRowsAsync(
        this LedgerView view, Question question, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var (resource, days) = await DaysAsync(view, question, cancellation);
        foreach (var day in days)
        {
            yield return
            [
                .. from row in await SampleLog.LoadAsync(view.Session, resource.Name, day, view.Position, cancellation)
                   where Question.Fits(question.Qse, resource.QseAt(row.At))
                   let sample = row.Sample
                   let given = row.Conditions
                   select new SampleRow(
                       resource.Name, row.At, sample.ExpectedMw, sample.ActualMw, sample.Regulating, given.FrequencyHz, given.Status, given.HslMw,
                       given.LslMw, given.BasePointMw, given.RegulationAwarded, given.NotToExceed,
                       sample.HeldMilliseconds == 0 ? null : sample.HeldMilliseconds / 1000m, row.File, sample.Line),
            ];
        }
    }

    public static async IAsyncEnumerable<List<IntervalRow>> IntervalRowsAsync(
        this LedgerView view, Question question, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var (resource, days) = await DaysAsync(view, question, cancellation);
        IntervalScoring? scoring = null;

        // All days in one search, since each search goes through the whole stream. They stay packed until their turn.
        foreach (var measured in await IntervalLog.LoadAsync(view.Session, StreamKeys.Resource(resource.Name), days, view.Position, cancellation))
        {
            var intervals = measured.Intervals().FindAll(interval => Question.Fits(question.Qse, resource.QseAt(interval.Start)));
            var scores = IntervalScoring.Judges(view.Rulebook, measured.Day)
                ? (scoring ??= new(resource.Record, view.Rulebook)).Score(measured.Day, intervals)
                : [];
            yield return scores.Count > 0
                ? scores.ConvertAll(score => Row(score.Interval, score))
                : intervals.ConvertAll(interval => Row(interval, null));
        }

        IntervalRow Row(ClockInterval it, IntervalScore? score) => new(
            it.Member ?? resource.Name, it.Start, it.SetPointMw, it.PowerMw, it.BasePointMw, it.HslMw, it.LslMw, string.Join(' ', it.Statuses),
            it.RegulationAwarded, it.NotToExceed, Shown(score?.FrequencyResponseMw), Shown(score?.Error?.Mw), Shown(score?.Error?.Percent),
            score?.Mark.Name());
    }

    private static decimal? Shown(decimal? figure) => figure is { } value ? ClockInterval.Round(value) : null;

    private static async Task<(Resource Resource, List<LocalDate> Days)> DaysAsync(LedgerView view, Question question, CancellationToken cancellation)
    {
        var (resource, document) = (await view.ResourcesAsync(question, cancellation)).Single();
        var days = await view.Session.MeteredDaysAsync(document.Id, view.Position, cancellation);
        return (resource, days.FindAll(day => day <= question.AsOf && !(day < question.From)));
    }
}
