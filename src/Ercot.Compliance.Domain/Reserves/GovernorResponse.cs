using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Qualification;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Reserves;

/// <summary>Repeated failure to provide governor response: 8.1.2.4.2(1)(f).</summary>
internal static class GovernorResponse
{
    public static List<ResourceEvent> Strikes(Standing standing, LocalDate day)
    {
        var window = standing.Resource.Rulebook.On(day, Setting.GovernorWindowMonths);
        return standing.GovernorFailures.FindAll(failure => standing.IsStrike(failure.At, day, window));
    }

    public static void Fail(Standing standing, ResourceEvent failure)
    {
        standing.GovernorFailures.Add(failure);
        var strikes = Strikes(standing, failure.At.Day());
        var window = standing.Read(Setting.GovernorWindowMonths, failure.At);
        var figures = $"Governor response failed {Say.Count(strikes.Count, "time")} within {window} months "
            + $"({Say.List(strikes.Select(strike => strike.At.Day().Iso()))})";

        var incident = standing.Read(Setting.GovernorIncidentFailures, failure.At);
        if (strikes.Count >= incident.Value)
        {
            standing.Enter(failure.At, new(
                EntryKind.Incident, Reason.GovernorResponse, Clause.GovernorResponse,
                $"{figures}; failing {Say.Count(incident.Whole(), "time")} is an incident.", Grounds.Of(strikes).Using(incident, window)));
        }

        var limit = standing.Read(Setting.GovernorDisqualifyingFailures, failure.At);
        if (strikes.Count >= limit.Value)
        {
            standing.Disqualify(
                failure.At, Reason.GovernorResponse, Clause.GovernorResponse, $"{figures}; failing {Say.Count(limit.Whole(), "time")} disqualifies.",
                Grounds.Of(strikes).Using(limit, window));
        }
    }
}
