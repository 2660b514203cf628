using Ercot.Compliance.Domain.Draft.Regulation;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.Qualification;

/// <summary>What lies ahead of a service, in words.</summary>
internal static class Prospects
{
    public static IEnumerable<string> Of(ServiceStatus status)
    {
        if (status.Month is { } month)
        {
            yield return $"{month.Month.InWords()} so far: {month.AcceptableHours} of {month.Hours} hours "
                + $"({Say.Number(month.Percent)}%); {Margin(month)}.";
        }

        if (status.EnergyDeployment is { } energy)
        {
            yield return $"{energy.Metric} so far: {energy.Verdict()}. {energy.Explanation}";
        }

        var strikes = status.Strikes.Where(strike => strike.Count > 0)
            .Select(strike => $"{strike.Count} of {strike.Limit} {strike.Reason.Row().Strikes}").ToList();
        if (strikes.Count > 0 && status.State != State.Disqualified)
        {
            yield return $"Strikes: {Say.List(strikes)}.";
        }
    }

    private static string Margin(MonthOutlook month) => month switch
    {
        { Passing: true } => $"{month.HoursMayFail} more may fail ({month.HoursMayFailAtBest} if every hour left is scored)",
        { HoursToRecover: { } hours } =>
            $"failing, it needs {Say.Count(hours, "more acceptable hour")} to reach {Say.Number(month.RequiredPercent)}%",
        _ => $"it can no longer reach {Say.Number(month.RequiredPercent)}%",
    };
}
