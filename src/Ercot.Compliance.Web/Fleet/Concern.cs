using Ercot.Compliance.Domain.Reporting;

namespace Ercot.Compliance.Web.Fleet;

/// <summary>A reason for a service to need attention.</summary>
/// <param name="Why">In a few words; null when this does not concern the service.</param>
/// <param name="Order">The most pressing has the lowest.</param>
internal sealed record Concern(
    string Name, string Title, string Tone, string WhenNone, Func<ServiceStatus, string?> Why, Func<ServiceStatus, long> Order)
{
    public static IReadOnlyList<Concern> All { get; } =
    [
        new(
            "disqualified", "Disqualified", "bad", "No service is disqualified.",
            status => status is { State: State.Disqualified, Since: { } since, Reason: { } reason }
                ? $"{since.Day().Iso()}, {Show.Words(reason)}"
                : null,
            status => -status.Since!.Value.ToUnixTimeSeconds()),
        new(
            "at-risk", "At risk this month", "warn", "No service is failing its month, or a strike from the limit.",
            Risk,
            status => status.Month is { Passing: false } ? 0 : 1),
        new(
            "ending", "Ending soon", "half", $"No term ends within {MonthlyReports.EndingSoonDays} days.",
            status => status.DaysLeft is <= MonthlyReports.EndingSoonDays and var days
                ? $"{(status.State == State.Provisional ? "Provisional" : "Term")} ends {Show.DaysLeft(days)}"
                : null,
            status => status.DaysLeft!.Value),
    ];

    private static string? Risk(ServiceStatus status)
    {
        if (!status.State.IsActive())
        {
            return null;
        }

        var strikes = status.Strikes.Where(strike => strike.Count > 0 && strike.Count >= strike.Limit - 1).MaxBy(strike => strike.Count);
        return (status.Month, strikes) switch
        {
            ({ Passing: false } month, _) =>
                $"{Say.Number(month.Percent)}% so far, {Say.Number(month.RequiredPercent)}% needed"
                + (strikes is null ? "" : $"; {Say.Count(strikes.Count, "strike")}"),
            (_, null) when status.EnergyDeployment is { Result: Result.Fail, Percent: { } percent } energy =>
                $"{energy.Metric} {Say.Number(percent)}% so far; {Say.Number(energy.RequiredPercent)}% needed"
                + (energy.IsUncertain() ? $"; uncertain, on {Show.Figure(energy.CoveragePercent, "%")} of the intervals" : "")
                + (energy.Unconfirmed.Count > 0 ? " (unconfirmed thresholds)" : ""),
            (_, not null) => $"{strikes.Count} of {strikes.Limit} strikes, {Show.Words(strikes.Reason)}",
            _ => null,
        };
    }
}
