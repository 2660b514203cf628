namespace Ercot.Compliance.Domain.Tests.Properties;

/// <summary>What the facts of one instant do, in their order.</summary>
internal sealed partial class Oracle
{
    private readonly List<(Instant At, LocalDate Day)> governorFailures = [];
    private readonly List<(Instant At, LocalDate Day)> rrsFailures = [];
    private readonly List<bool> deployments = [];
    private readonly List<int> unannouncedYears = [];
    private string? basis;
    private LocalDate? lastRequest;

    private LocalDate FiveYears => today.PlusYears(5).PlusDays(-1);

    private void TakeFacts(List<Fact> facts)
    {
        Events(EventName.Disqualified).ForEach(_ => EnterIf(state != "disqualified", "disqualified/ercot-decision"));
        Events(EventName.Retired).ForEach(_ => EnterIf(Active, "unqualified/retired"));
        if (Active && Events(EventName.QseChanged).Exists(change => !change.CapabilityDemonstrated))
        {
            Enter("unqualified/qse-changed");
            basis = "qse-changed";
        }

        Tests(EventName.TestFailed).ForEach(FailTest);
        Events(EventName.QualificationCarried).ForEach(_ => Carry());
        Tests(EventName.TestPassed).ForEach(PassTest);
        Events(EventName.ProvisionalGranted).ForEach(grant => Grant(grant.Days ?? 90));
        Events(EventName.RetestRequested).ForEach(_ => Request());
        Events(EventName.GovernorFailed).ForEach(_ => FailGovernor());
        facts.OfType<Deployment>().Where(deployment => deployment.Service == service).ToList().ForEach(Deploy);

        List<ResourceEvent> Events(EventName name) =>
            [.. facts.OfType<ResourceEvent>().Where(fact => fact.Event == name && (fact.Service is null || fact.Service == service))];

        // Random readings pass or fail on every criterion at once, so one figure tells which.
        List<bool> Tests(EventName result) =>
        [
            .. Events(result).Select(test => test.Unannounced),
            .. facts.OfType<TestReading>().Where(test => test.Service == service && (test.LoadAfterMw == 11) == (result == EventName.TestPassed))
                .Select(test => test.Unannounced),
        ];
    }

    private void EnterIf(bool condition, string label)
    {
        if (condition)
        {
            Enter(label);
        }
    }

    private void CountTest(bool unannounced)
    {
        if (unannounced)
        {
            unannouncedYears.Add(today.Year);
            EnterIf(unannouncedYears.Count(year => year == today.Year) >= 3, "warning/unannounced-test-limit");
        }
    }

    private void FailTest(bool unannounced)
    {
        CountTest(unannounced);
        Enter("incident/test-failed");
        basis = history.Kind is ResourceKind.Load or ResourceKind.ControllableLoad ? "failed-test" : basis;
    }

    private void PassTest(bool unannounced)
    {
        CountTest(unannounced);
        (cleared, basis) = (state == "disqualified" ? now : cleared, null);
        Enter("qualified/test-passed", FiveYears);
    }

    private void Carry()
    {
        basis = null;
        Enter(state == "disqualified" ? "test-required/disqualified" : "qualified/carried", state == "disqualified" ? null : FiveYears);
    }

    private void Grant(int days)
    {
        var refusal = state == "disqualified" ? "disqualified"
            : Active ? "already-qualified"
            : basis is null ? "no-basis"
            : days > 90 ? "too-long"
            : null;
        if (refusal is not null)
        {
            Enter("grant-refused/" + refusal);
            return;
        }

        Enter("provisional/" + basis, today.PlusDays(days - 1));
        basis = null;
    }

    private void Request()
    {
        var early = state is "unqualified" or "provisional" ? "test-required/not-qualified"
            : state == "expired" ? "request-refused/too-late"
            : lastRequest?.PlusMonths(12) > today ? "request-refused/too-soon"
            : null;
        lastRequest = early is null ? today : lastRequest;
        var lastSix = service == Service.Regulation ? Enumerable.Range(1, 6).Select(back => MonthBack(back).Passed) : deployments.TakeLast(6);
        var label = early ?? (state == "disqualified" ? "test-required/disqualified"
            : lastSix.Count(passed => passed) >= 5 ? "qualified/exemption"
            : "test-required/performance");
        Enter(label, label == "qualified/exemption" ? FiveYears : null);
    }

    private int Strike(List<(Instant At, LocalDate Day)> failures)
    {
        failures.Add((now, today));
        return failures.Count(failure => failure.At >= cleared && failure.Day.PlusMonths(12) > today);
    }

    private void FailGovernor()
    {
        var counted = Strike(governorFailures);
        EnterIf(counted >= 2, "incident/governor-response");
        DisqualifyIf(counted >= 3, "governor-response");
    }

    private void Deploy(Deployment deployment)
    {
        Provide();
        var rrs = service == Service.Rrs;
        var failed = history.Kind == ResourceKind.Load ? deployment.BaselineMw - deployment.LoadMw < 0.95m * deployment.InstructedMw
            : rrs ? Off(deployment.Minute5!) || Off(deployment.Minute10!)
            : Off(deployment.Minute30!);
        if (rrs || !deployment.Retest)
        {
            deployments.Add(!failed);
        }

        EnterIf(failed, rrs ? "incident/rrs-deployment" : "incident/nonspin-deployment");
        EnterIf(rrs && deployment.ScheduleUpdateSeconds > 10, "incident/schedule-update");
        DisqualifyIf(rrs && failed && Strike(rrsFailures) >= (history.Rulebook.Name == "nodal" ? 1 : 2), "rrs-deployment");

        static bool Off(Snapshot snapshot) => !snapshot.Reversed && snapshot.ActualMw - snapshot.ExpectedMw is > 5 or < -5;
    }
}
