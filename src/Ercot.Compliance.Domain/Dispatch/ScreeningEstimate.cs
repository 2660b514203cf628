using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.InForce.EnergyDeployment;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Dispatch;

/// <summary>Not a result: it says whose telemetry deserves a proper score.</summary>
internal enum Indication
{
    NotAssessed,
    LooksWithin,
    LookCloser,
}

/// <summary>A month's screening estimate for one Resource. No rule reads it, so it cannot change a qualification.</summary>
/// <param name="LeftOutOther">Off line, starting, under LSL, not curtailed, or short of a figure.</param>
/// <param name="Mark">The one that its kind is held to.</param>
internal sealed record ScreeningEstimate(
    string Resource,
    string Qse,
    YearMonth Month,
    int Runs,
    int LeftOutOnTest,
    int LeftOutOther,
    int Scored,
    string Mark,
    bool MarkUnconfirmed,
    int Within,
    decimal? WithinPercent,
    decimal RequiredPercent,
    decimal? MeanErrorMw,
    decimal? LargestErrorMw,
    Indication Indication)
{
    public const string Caution =
        "A screening estimate is made from SCED snapshots, without the Regulation signal or frequency response. "
        + "It is not ERCOT's score and never changes a qualification.";

    /// <summary>An hour of runs. A share of fewer indicates nothing.</summary>
    private const int FewestRuns = 12;

    public string Label { get; } = "screening estimate";

    public static ScreeningEstimate Of(string resource, string qse, YearMonth month, ResourceKind kind, List<ScreeningTally> days, Rulebook rulebook)
    {
        // The record may give a kind that has no criterion, but what has a Base Point is dispatched like one that has.
        var dispatchedAs = kind switch
        {
            ResourceKind.Load => ResourceKind.ControllableLoad,
            ResourceKind.DcTie => ResourceKind.Generation,
            _ => kind,
        };
        var criterion = Criterion.For(dispatchedAs, days.Exists(day => day.Curtailed > 0), rulebook, month)!;
        var (percent, mw) = (ErrorSpread.Usable(criterion.Percent.Value), ErrorSpread.Usable(criterion.Mw?.Value ?? 0));
        var (runs, onTest, scored) = (days.Sum(day => day.Runs), days.Sum(day => day.OnTest), days.Sum(day => day.Scored));
        var (within, required) = (days.Sum(day => ErrorSpread.CountUnder(day.Spread, percent, mw)), criterion.MonthPercent.Value);
        return new(
            resource, qse, month, runs, onTest, runs - onTest - scored, scored,
            $"{Say.Number(percent)}%{(criterion.IsIntermittent ? "" : $" or {Say.Mw(mw)}")}",
            rulebook.Unconfirmed(month.FirstDay(), criterion.Limits).Count > 0, within, scored > 0 ? Say.Percent(within, scored) : null, required,
            scored > 0 ? Kilowatts.Rounded(Kilowatts.ToMw(days.Sum(day => day.ErrorKw)) / scored) : null,
            scored > 0 ? Kilowatts.ToMw(days.Max(day => day.LargestKw)) : null,
            scored < FewestRuns ? Indication.NotAssessed : within * 100m >= required * scored ? Indication.LooksWithin : Indication.LookCloser);
    }

    public string MarkInWords() => MarkUnconfirmed ? $"{Mark} (unconfirmed)" : Mark;
}
