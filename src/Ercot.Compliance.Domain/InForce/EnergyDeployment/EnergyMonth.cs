using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.InForce.EnergyDeployment;

/// <summary>The shares of intervals, in percent, whose error was under the low edge, between the edges or on one, and over the high edge.</summary>
internal sealed record ErrorBands(decimal LowEdge, decimal HighEdge, int Intervals, decimal? Under, decimal? Between, decimal? Over)
{
    public static ErrorBands Of(IntervalTally tally, Trait lowest, ParameterUse lowEdge, ParameterUse highEdge)
    {
        var all = tally[lowest] + tally[lowest + 1] + tally[lowest + 2];
        return new(lowEdge.Value, highEdge.Value, all, Share(0), Share(1), Share(2));

        decimal? Share(int band) => all == 0 ? null : Say.Percent(tally[lowest + band], all);
    }
}

internal sealed record LeftOut(Mark Why, int Intervals);

/// <summary>A Resource's energy deployment performance in a month, or in the month so far.</summary>
/// <param name="PercentBands">Without intervals whose set point was zero.</param>
/// <param name="RegulationPercentBands">Of the intervals whose telemetry shows a Regulation award, like the next.</param>
/// <param name="Unconfirmed">The thresholds that the result rests on and that nobody has confirmed.</param>
internal sealed record EnergyMonth(
    string Resource,
    string Qse,
    YearMonth Month,
    string Metric,
    Result Result,
    int ScoredIntervals,
    int PassedIntervals,
    decimal? Percent,
    decimal RequiredPercent,
    int UnassessedIntervals,
    IReadOnlyList<LeftOut> LeftOut,
    decimal? MeanErrorMw,
    decimal? LargestErrorMw,
    ErrorBands PercentBands,
    ErrorBands MwBands,
    ErrorBands RegulationPercentBands,
    ErrorBands RegulationMwBands,
    IReadOnlyList<Setting> Unconfirmed,
    string Rule,
    string Explanation)
{
    /// <summary>The share of the month's intervals so far that have telemetry or are known to be out of scoring.</summary>
    /// <remarks>Null, like the next two, only in a report that was issued in format 1.</remarks>
    public decimal? CoveragePercent { get; init; }

    /// <summary>The result would stand however the other intervals so far had gone.</summary>
    public bool? Certain { get; init; }

    /// <summary>How many more may fail if all the rest of the month is scored.</summary>
    public int? IntervalsToSpare { get; init; }

    /// <summary>A pass or a failure that the missing intervals could overturn.</summary>
    public bool IsUncertain() => Certain == false && Result != Result.NotAssessed;

    public string Verdict() => IsUncertain() ? $"uncertain {Result.Name()}" : Result.Name();
}
