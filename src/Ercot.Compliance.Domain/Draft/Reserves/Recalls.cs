using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.Draft.Reserves;

/// <summary>Coming back after a recall: 8.1.2.4.2(1)(h) to (j) and 8.1.2.4.3(3)(b). A failure never disqualifies.</summary>
internal static class Recalls
{
    public static RuleDefinition Definition { get; } = new(Rule.Recalls, Services.DraftReserves)
    {
        Takes = [Take.Each<Recall>(recall => recall.Service, Turn.Recall, Apply)],
    };

    private static void Apply(Standing standing, Recall recall)
    {
        var draft = recall.Service.Reserve().Draft!;
        if (Measure(standing, recall) is { } measured)
        {
            standing.Raise(measured, Reason.Recall, standing.Resource.Kind == ResourceKind.Load ? draft.LoadRecall : draft.Recall);
        }
    }

    /// <summary>Null where no rule applies: a replaced load, and any other kind after Non-Spin.</summary>
    private static Measurement? Measure(Standing standing, Recall recall) => (standing.Resource.Kind, recall) switch
    {
        var (kind, _) when recall.MissingFor(kind) is { } column => Measurement.Lacking(recall, column),
        (ResourceKind.Load, { Replaced: false, ObligationMw: { } obligation, ReturnedMw: { } returned }) =>
            MeasureLoad(standing, recall, obligation, returned),
        (not ResourceKind.Load, { Service: Service.Rrs, BasePointMw: { } basePoint, ReturnedMw: { } returned }) =>
            MeasureAgainstBasePoint(standing, recall, basePoint, returned),
        _ => null,
    };

    private static Measurement MeasureLoad(Standing standing, Recall recall, decimal obligationMw, decimal returnedMw)
    {
        var (hours, mark) = (standing.Read(Setting.RecallLoadHours, recall.At), standing.Read(Setting.RecallLoadPercent, recall.At));
        return new(
            recall.At, Measurement.PassIf(returnedMw * 100 >= obligationMw * mark.Value),
            $"{Say.Count(hours.Whole(), "hour")} after the recall of {recall.At.Day().Iso()} the load was back to {Say.Mw(returnedMw)} of its "
            + $"{Say.Mw(obligationMw)} obligation and had not been replaced; {mark}% is required.",
            Grounds.Of(recall).Using(hours, mark));
    }

    private static Measurement MeasureAgainstBasePoint(Standing standing, Recall recall, decimal basePointMw, decimal returnedMw)
    {
        var minutes = standing.Read(Setting.RecallMinutes, recall.At);
        var (low, high) = (standing.Read(Setting.RecallLowPercent, recall.At), standing.Read(Setting.RecallHighPercent, recall.At));

        // A charging battery's Base Point is negative, which turns the band over.
        decimal[] edges = [basePointMw * low.Value / 100, basePointMw * high.Value / 100];
        var (least, most) = (edges.Min(), edges.Max());
        var ramp = "";
        if (recall is { StartMw: { } start, NormalRampMwPerMinute: { } rate })
        {
            (least, most) = (Math.Min(least, start + (rate * minutes.Value)), Math.Max(most, start - (rate * minutes.Value)));
            ramp = $", allowing for a ramp of {Say.Mw(rate)} a minute from {Say.Mw(start)}";
        }

        return new(
            recall.At, Measurement.PassIf(returnedMw >= least && returnedMw <= most),
            $"{minutes} minutes after the recall the Resource was at {Say.Mw(returnedMw)}; {Say.Number(least)} to {Say.Mw(most)} is required "
            + $"({low}% to {high}% of its Base Point of {Say.Mw(basePointMw)}{ramp}).",
            Grounds.Of(recall).Using(minutes, low, high));
    }
}
