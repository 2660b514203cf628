using Ercot.Compliance.Domain.Facts;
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
    int Within,
    decimal? WithinPercent,
    int RequiredPercent,
    decimal? MeanErrorMw,
    decimal? LargestErrorMw,
    Indication Indication)
{
    public const string Caution =
        "A screening estimate is made from SCED snapshots, without the Regulation signal or frequency response, against marks that are "
        + "unconfirmed. It is not ERCOT's score and never changes a qualification.";

    /// <summary>8.1.1.4.1.</summary>
    private const int PassPercent = 85;
    private const int IntermittentPassPercent = 95;

    /// <summary>An hour of runs. A share of fewer indicates nothing.</summary>
    private const int FewestRuns = 12;

    public string Label { get; } = "screening estimate";

    public static ScreeningEstimate Of(string resource, string qse, YearMonth month, ResourceKind kind, ScreeningTally tally)
    {
        var (mark, within, required) = tally.Curtailed > 0 ? ("8%", tally.Within8, IntermittentPassPercent)
            : kind == ResourceKind.Storage ? ("3% or 3 MW", tally.Within3, PassPercent)
            : ("8% or 8 MW", tally.Within8, PassPercent);
        var any = tally.Scored > 0;
        return new(
            resource, qse, month, tally.Runs, tally.OnTest, tally.Runs - tally.OnTest - tally.Scored, tally.Scored, mark, within,
            any ? Say.Percent(within, tally.Scored) : null, required,
            any ? Kilowatts.Rounded(Kilowatts.ToMw(tally.ErrorKw) / tally.Scored) : null, any ? Kilowatts.ToMw(tally.LargestKw) : null,
            tally.Scored < FewestRuns ? Indication.NotAssessed
            : within * 100L >= required * (long)tally.Scored ? Indication.LooksWithin
            : Indication.LookCloser);
    }
}
