using System.Text.Json.Serialization;
using Ercot.Compliance.Domain.Draft.Regulation;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.InForce.EnergyDeployment;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.Qualification;

/// <summary>The state of one service at the end of a day, and what lies ahead.</summary>
/// <param name="DaysLeft">Valid days after this one: 0 on the last.</param>
internal sealed record ServiceStatus(
    string Resource,
    string Qse,
    Service Service,
    State State,
    LocalDate? ValidThrough,
    ResourceKind Kind,
    Instant? Since,
    Reason? Reason,
    string? Rule,
    string Explanation,
    int? DaysLeft,
    MonthOutlook? Month,
    IReadOnlyList<StrikeCount> Strikes)
{
    /// <summary>Beside Regulation: the month so far, if the rulebook judges intervals and the month has telemetry.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public EnergyMonth? EnergyDeployment { get; init; }

    /// <summary>The standing must be as of the same day.</summary>
    public static ServiceStatus Of(Standing standing, LocalDate day)
    {
        var (resource, entry) = (standing.Resource, standing.StateEntry);
        return new(
            resource.Name, resource.QseAtEndOf(day), standing.Service, standing.State, entry?.ValidThrough, resource.Kind,
            entry?.At, entry?.Reason, entry?.Rule, entry?.Explanation ?? Standing.NoRecord,
            entry?.ValidThrough is { } lastDay ? Period.DaysBetween(day, lastDay) : null,
            standing.Service == Service.Regulation ? MonthOutlook.Of(resource, day) : null,
            [.. AllRules.For(standing).SelectMany(rule => rule.Strikes(standing, day))])
        {
            EnergyDeployment = standing.Service == Service.Regulation && EnergyMonths.Measured(resource).Contains(day.ToYearMonth())
                ? EnergyMonths.Of(resource, day.ToYearMonth(), day)
                : null,
        };
    }
}
