using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Regulation;
using Ercot.Compliance.Domain.Reserves;
using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Domain.Qualification;

/// <summary>Failures that count today, and how many disqualify.</summary>
internal sealed record StrikeCount(Reason Reason, int Count, int Limit);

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
    public const string NoRecord = "no qualification on record";

    /// <summary>The standing must be as of the same day.</summary>
    public static ServiceStatus Of(Standing standing, LocalDate day)
    {
        var (resource, entry) = (standing.Resource, standing.StateEntry);
        return new(
            resource.Name, resource.QseAtEndOf(day), standing.Service, standing.State, entry?.ValidThrough, resource.Kind,
            entry?.At, entry?.Reason, entry?.Rule, entry?.Explanation ?? NoRecord,
            entry?.ValidThrough is { } lastDay ? Period.DaysBetween(day, lastDay) : null,
            standing.Service == Service.Regulation ? MonthOutlook.Of(resource, day) : null,
            StrikesOf(standing, day));
    }

    private static StrikeCount[] StrikesOf(Standing standing, LocalDate day)
    {
        var month = day.ToYearMonth();
        return standing.Service switch
        {
            Service.Regulation =>
            [
                // The month and the week under way have not closed, so they are no strikes yet.
                new(Qualification.Reason.RegulationMonths, RegulationMonths.Strikes(standing, month).Count(strike => strike != month),
                    Limit(month.FirstDay(), Setting.RegulationFailedMonths)),
                new(Qualification.Reason.RegulationWeeks, RegulationWeeks.Run(standing, day.Monday().PlusWeeks(-1)).Count,
                    Limit(day.Monday(), Setting.RegulationLowWeeks)),
            ],
            Service.Rrs =>
            [
                new(Qualification.Reason.RrsDeployment, Deployments.Strikes(standing, day).Count, Limit(day, Setting.RrsFailures)),
                new(Qualification.Reason.GovernorResponse, GovernorResponse.Strikes(standing, day).Count,
                    Limit(day, Setting.GovernorDisqualifyingFailures)),
            ],
            _ => [],
        };

        int Limit(LocalDate on, Setting setting) => standing.Resource.Rulebook.On(on, setting).Whole();
    }
}
