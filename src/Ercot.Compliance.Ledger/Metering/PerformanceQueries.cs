using Ercot.Compliance.Domain.InForce.EnergyDeployment;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Queries;
using Ercot.Compliance.Ledger.Telemetry;

namespace Ercot.Compliance.Ledger.Metering;

/// <summary>A five-minute interval with its figures. Those that were not worked out are null.</summary>
internal sealed record IntervalEvidence(
    Instant Start, decimal SetPointMw, decimal ActualMw, decimal? FrequencyResponseMw, decimal? ErrorMw, decimal? ErrorPercent, Mark Mark);

/// <summary>GREDP, CLREDP and ESREDP, by month and by interval.</summary>
internal static class PerformanceQueries
{
    /// <summary>Each Resource's months that have telemetry, oldest first.</summary>
    public static async Task<List<EnergyMonth>> EnergyMonthsAsync(this LedgerView view, Question question, CancellationToken cancellation) =>
    [
        .. from tracked in await ResourcesAsync(view, question, cancellation)
           from month in EnergyMonths.Measured(tracked.Resource)
           where month.FirstDay() <= question.AsOf && !(month.LastDay() < question.From)
           let measured = EnergyMonths.Of(tracked.Resource, month, question.AsOf)
           where measured is not null && Question.Fits(question.Qse, measured.Qse)
           select measured,
    ];

    /// <summary>The question must name the Resource.</summary>
    public static async Task<List<IntervalEvidence>> IntervalsAsync(this LedgerView view, Question question, CancellationToken cancellation)
    {
        var (resource, document) = (await ResourcesAsync(view, question, cancellation)).Single();
        var days = resource.Record.Intervals.Days().Where(day => day <= question.AsOf && !(day < question.From)).ToList();
        var scoring = new IntervalScoring(resource.Record, view.Rulebook);
        return
        [
            .. from measured in await IntervalLog.LoadAsync(view.Session, document.Id, days, view.Position, cancellation)
               from score in scoring.Score(measured.Day, measured.Intervals())
               let interval = score.Interval
               where Question.Fits(question.Qse, resource.QseAt(interval.Start))
               select new IntervalEvidence(
                   interval.Start, interval.SetPointMw, interval.PowerMw, Shown(score.FrequencyResponseMw), Shown(score.Error?.Mw),
                   Shown(score.Error?.Percent), score.Mark),
        ];

        static decimal? Shown(decimal? figure) => figure is { } value ? Math.Round(value, 4, MidpointRounding.AwayFromZero) : null;
    }

    private static Task<List<TrackedResource>> ResourcesAsync(LedgerView view, Question question, CancellationToken cancellation) =>
        view.Rulebook.Applies(Rule.EnergyDeployment)
            ? view.ResourcesAsync(question, cancellation)
            : throw new RefusedException(
                new Message($"The rulebook {view.Rulebook.Name} does not judge five-minute intervals.", Remedy.ChooseRulebook, "nodal-2026"));
}
