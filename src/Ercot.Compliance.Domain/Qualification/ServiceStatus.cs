using System.Text.Json.Serialization;
using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.EnergyDeployment;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Regulation;
using Ercot.Compliance.Domain.Reserves;
using Ercot.Compliance.Domain.Responses;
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

    /// <summary>Beside Regulation: the month so far, if the rulebook judges intervals and the month has telemetry.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public EnergyMonth? EnergyDeployment { get; init; }

    /// <summary>The standing must be as of the same day.</summary>
    public static ServiceStatus Of(Standing standing, LocalDate day)
    {
        var (resource, entry) = (standing.Resource, standing.StateEntry);
        return new(
            resource.Name, resource.QseAtEndOf(day), standing.Service, standing.State, entry?.ValidThrough, resource.Kind,
            entry?.At, entry?.Reason, entry?.Rule, entry?.Explanation ?? NoRecord,
            entry?.ValidThrough is { } lastDay ? Period.DaysBetween(day, lastDay) : null,
            standing.Service == Service.Regulation ? MonthOutlook.Of(resource, day) : null,
            [.. StrikesOf(standing, day)])
        {
            EnergyDeployment = standing.Service == Service.Regulation && EnergyMonths.Measured(resource).Contains(day.ToYearMonth())
                ? EnergyMonths.Of(resource, day.ToYearMonth(), day)
                : null,
        };
    }

    private static IEnumerable<StrikeCount> StrikesOf(Standing standing, LocalDate day)
    {
        var (resource, month) = (standing.Resource, day.ToYearMonth());
        if (Has(Service.Regulation, Rulebooks.Rule.RegulationHours))
        {
            // The month and the week under way have not closed, so they are no strikes yet.
            var (months, weeks) = (RegulationMonths.Strikes(standing, month), RegulationWeeks.Run(standing, day.Monday().PlusWeeks(-1)));
            yield return Count(
                Qualification.Reason.RegulationMonths, months.Count(strike => strike != month), Setting.RegulationFailedMonths, month.FirstDay());
            yield return Count(Qualification.Reason.RegulationWeeks, weeks.Count, Setting.RegulationLowWeeks, day.Monday());
        }

        if (Has(Service.Rrs, Rulebooks.Rule.Snapshots))
        {
            yield return Count(Qualification.Reason.RrsDeployment, SnapshotDeployments.Strikes(standing, day).Count, Setting.RrsFailures, day);
        }

        if (Has(Service.Rrs, Rulebooks.Rule.GovernorResponse))
        {
            var failures = GovernorResponse.Strikes(standing, day);
            yield return Count(Qualification.Reason.GovernorResponse, failures.Count, Setting.GovernorDisqualifyingFailures, day);
        }

        if (LoadResponses.Cover(resource, standing.Service))
        {
            yield return Responses(Qualification.Reason.LoadResponse);
        }

        if (Has(Service.Rrs, Rulebooks.Rule.FastFrequencyResponse))
        {
            yield return Responses(Qualification.Reason.Ffr);
        }

        bool Has(Service service, Rule rule) => standing.Service == service && resource.Rulebook.Applies(rule);

        StrikeCount Count(Reason reason, int count, Setting limit, LocalDate on) => new(reason, count, resource.Rulebook.On(on, limit).Whole());

        StrikeCount Responses(Reason reason) => Count(reason, ResponseStrikes.Counted(standing, reason, day).Count, Setting.StrikeLimit, day);
    }
}
