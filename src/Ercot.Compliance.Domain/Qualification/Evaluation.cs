using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.EnergyDeployment;
using Ercot.Compliance.Domain.Exemptions;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.QualificationTests;
using Ercot.Compliance.Domain.Regulation;
using Ercot.Compliance.Domain.Reserves;
using Ercot.Compliance.Domain.Responses;
using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Domain.Qualification;

/// <summary>The order of things at one instant. Scored hours come after all of these.</summary>
internal enum Turn
{
    WeekCloses,
    MonthCloses,
    TermEnds,
    Disqualified,
    Retired,
    QseChanged,
    PlanSubmitted,
    TestFailed,
    QualificationCarried,
    TestPassed,
    ProvisionalGranted,
    RetestRequested,
    Governor,
    Deployment,
    Recall,
    AlertEnds,
}

internal sealed record Step(Instant At, Turn Turn, Action<Standing> Apply)
{
    public int CompareTo(Instant at, Turn turn) => At != at ? At.CompareTo(at) : Turn - turn;
}

/// <summary>The one function that decides: facts and a rulebook in, entries out.</summary>
internal static class Evaluation
{
    private static readonly Comparer<Step> InOrder = Comparer<Step>.Create((one, other) => one.CompareTo(other.At, other.Turn));

    /// <summary>
    /// Every entry that the facts lead to, oldest first, including those still to come, such as the end of a term.
    /// An entry depends on nothing later than itself, so the history as of a day is a prefix of this.
    /// </summary>
    public static List<Entry> Entries(Resource resource) =>
        [.. resource.Rulebook.Services.SelectMany(service => Run(resource, service, null).Entries).OrderBy(entry => entry.At)];

    /// <summary>The same as <see cref="Entries"/>, when only hours have changed since the earlier ones. Hours bear on Regulation alone.</summary>
    public static List<Entry> AfterHours(Resource resource, IReadOnlyList<Entry> earlier) =>
    [
        .. resource.Rulebook.Services
            .SelectMany(service =>
                service == Service.Regulation ? Run(resource, service, null).Entries : earlier.Where(entry => entry.Service == service))
            .OrderBy(entry => entry.At),
    ];

    /// <summary>The standing at the end of a day.</summary>
    public static Standing AsOf(Resource resource, Service service, LocalDate day) => Run(resource, service, (day.End(), Turn.WeekCloses));

    /// <summary>The standing when a month has just closed, before anything else happens at that midnight.</summary>
    public static Standing AtClose(Resource resource, Service service, YearMonth month) =>
        Run(resource, service, (month.Span().End, Turn.TermEnds));

    /// <summary>Takes every step before <paramref name="stop"/>, or all of them.</summary>
    private static Standing Run(Resource resource, Service service, (Instant At, Turn Turn)? stop)
    {
        if (!resource.Rulebook.Services.Contains(service))
        {
            return new(resource, service);
        }

        var until = stop?.At;
        var pool = ResponseStrikes.Pool(resource, service).Select(member => new Standing(resource, member)).ToList();
        pool.ForEach(member => member.Pool = pool);
        var standing = pool.Single(member => member.Service == service);
        var steps = pool.SelectMany(member => StepsOf(resource, member.Service), (member, step) => new Move(member, step))
            .Where(next => stop is not var (at, turn) || next.Step.CompareTo(at, turn) < 0)
            .OrderBy(next => next.Step, InOrder);

        Instant? reached = null;
        foreach (var (member, step) in steps)
        {
            EndTerms(end => end < step.At || (end == step.At && step.Turn > Turn.TermEnds));
            Take(member, step);
        }

        EndTerms(end => until is null || end < until);
        Providing.CheckHours(standing, new(reached, until));
        return standing;

        void EndTerms(Func<Instant, bool> hasCome)
        {
            // Nearly always none has, so they are sorted only when several have.
            var ended = pool.FindAll(member => Terms.End(member) is { } end && hasCome(end));
            foreach (var member in ended.Count > 1 ? [.. ended.OrderBy(Terms.End)] : ended)
            {
                Take(member, new(Terms.End(member)!.Value, Turn.TermEnds, Terms.Expire));
            }
        }

        // The state holds from one step to the next, so the hours between them are checked together.
        void Take(Standing member, Step step)
        {
            Providing.CheckHours(standing, new(reached, step.At));
            reached = step.At;
            step.Apply(member);
        }
    }

    private static IEnumerable<Step> StepsOf(Resource resource, Service service)
    {
        // Regulation has no deployments, so appending hours leaves them packed.
        IEnumerable<Fact> facts = service == Service.Regulation ? resource.Record.Facts.ButDeployments : resource.Record.Facts;
        return facts.SelectMany(fact => StepsOf(fact, resource, service)).Concat(service switch
        {
            Service.Regulation =>
            [
                .. Under(Rule.RegulationHours, RegulationWeeks.Closings), .. Under(Rule.RegulationHours, RegulationMonths.Closings),
                .. Under(Rule.EnergyDeployment, EnergyMonths.Closings), .. Under(Rule.EnergyDeployment, EmergencyAlerts.Endings),
                .. RegulationTests.Steps(resource),
            ],
            Service.Nonspin => Under(Rule.OfflineNonspin, OfflineNonspin.Closings),
            _ => [],
        });

        IEnumerable<Step> Under(Rule rule, Func<Resource, IEnumerable<Step>> steps) => resource.Rulebook.Applies(rule) ? steps(resource) : [];
    }

    private static Step[] StepsOf(Fact fact, Resource resource, Service service) => fact switch
    {
        ResourceEvent @event when Concerns(@event, service) => StepsOf(@event, resource.Rulebook),
        Deployment deployment when deployment.Service == service =>
            [new(deployment.At, Turn.Deployment, standing => Deployments.Apply(standing, deployment))],
        Recall recall when recall.Service == service && resource.Rulebook.Applies(Rule.Recalls) =>
            [new(recall.At, Turn.Recall, standing => Recalls.Apply(standing, recall))],
        TestReading reading when reading.Service == service => [TestReadings.Step(resource, reading)],
        _ => [],
    };

    // A governor result belongs to RRS whatever its row says; any other event without a service concerns them all.
    private static bool Concerns(ResourceEvent fact, Service service) =>
        service == (fact.Event == EventName.GovernorFailed ? Service.Rrs : fact.Service ?? service);

    private static Step[] StepsOf(ResourceEvent fact, Rulebook rulebook)
    {
        return fact.Event switch
        {
            EventName.Disqualified => At(Turn.Disqualified, Endings.Disqualify),
            EventName.Retired => At(Turn.Retired, Endings.Retire),
            EventName.QseChanged => At(Turn.QseChanged, Endings.ChangeQse),
            EventName.TestFailed => At(Turn.TestFailed, (standing, test) => Tests.Fail(standing, new(test, test.Unannounced))),
            EventName.QualificationCarried => At(Turn.QualificationCarried, Terms.Carry),
            EventName.TestPassed => At(Turn.TestPassed, (standing, test) => Tests.Pass(standing, new(test, test.Unannounced))),
            EventName.ProvisionalGranted => At(Turn.ProvisionalGranted, ProvisionalGrants.Apply),
            EventName.RetestRequested => At(Turn.RetestRequested, Requests.Apply),
            EventName.CorrectiveActionPlan => At(Turn.PlanSubmitted, Reapplication.SubmitPlan),
            EventName.GovernorFailed when rulebook.Applies(Rule.GovernorResponse) => At(Turn.Governor, GovernorResponse.Fail),
            _ => [],
        };

        Step[] At(Turn turn, Action<Standing, ResourceEvent> rule) => [new(fact.At, turn, standing => rule(standing, fact))];
    }

    private sealed record Move(Standing Member, Step Step);
}
