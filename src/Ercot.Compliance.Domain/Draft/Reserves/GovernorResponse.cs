using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.Draft.Reserves;

/// <summary>Repeated failure to provide governor response: 8.1.2.4.2(1)(f).</summary>
internal static class GovernorResponse
{
    public static RuleDefinition Definition { get; } = new(Rule.GovernorResponse, Service.Rrs)
    {
        Takes = [Take.Event(EventName.GovernorFailed, Turn.Governor, Fail, always: Service.Rrs)],
        Strikes = (standing, day) =>
            [StrikeCount.Of(standing, Reason.GovernorResponse, Strikes(standing, day).Count, Setting.GovernorDisqualifyingFailures, day)],
    };

    private static List<ResourceEvent> Strikes(Standing standing, LocalDate day)
    {
        var window = standing.Resource.Rulebook.On(day, Setting.GovernorWindowMonths);
        return standing.Memory<GovernorRecord>().Failures.FindAll(failure => standing.IsStrike(failure.At, day, window));
    }

    private static void Fail(Standing standing, ResourceEvent failure)
    {
        standing.Memory<GovernorRecord>().Failures.Add(failure);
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

    private sealed class GovernorRecord
    {
        public List<ResourceEvent> Failures { get; } = [];
    }
}
