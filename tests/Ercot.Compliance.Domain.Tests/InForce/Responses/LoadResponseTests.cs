using Ercot.Compliance.Domain.Deadlines;

namespace Ercot.Compliance.Domain.Tests.InForce.Responses;

public sealed class LoadResponseTests
{
    private const string Struck = "disqualified/load-response";

    private static History Load(Service service = Service.Rrs) => History.Current(service, ResourceKind.Load);

    /// <summary>Disqualified on 2026-03-01, so it may reapply from 2026-09-01.</summary>
    private static History Disqualified(Service service = Service.Rrs) => Load(service).With(Shed("2026-02-01", 0)).With(Shed("2026-03-01", 0));

    [Theory]
    [InlineData(18.999, "fail", 1)]
    [InlineData(19, "pass", 0)]
    [InlineData(30, "pass", 0)]
    [InlineData(30.001, "fail", 0)]
    public void A_response_must_be_95_to_150_percent_and_only_too_little_is_a_strike(decimal response, string result, int strikes)
    {
        foreach (var service in new[] { Service.Rrs, Service.Ecrs, Service.Nonspin })
        {
            var load = Load(service).With(Shed("2026-02-01", response, service));

            Assert.Equal(result, Deployments.Measure(load.Resource, Shed("2026-02-01", response, service)).Result.Name());
            Assert.Equal((result == "fail", strikes), (load.Has("incident/load-response"), load.StatusOn("2026-02-01").Strikes[0].Count));
        }
    }

    [Theory]
    [InlineData(15.199, 1)]
    [InlineData(15.2, 0)]
    [InlineData(24.001, 0)]
    public void A_smaller_award_sets_the_strike_and_the_ceiling(decimal response, int strikes)
    {
        var load = Load().With(Shed("2026-02-01", response) with { AwardMw = 16 });

        Assert.Equal((true, strikes), (load.Has("incident/load-response"), load.StatusOn("2026-02-01").Strikes[0].Count));
    }

    [Theory]
    [InlineData(31.0, 20.0, null)]
    [InlineData(31.001, 20.0, "incident/load-response")]
    [InlineData(31.0, 19.999, "incident/load-response")]
    [InlineData(null, null, "warning/not-assessed")]
    public void The_response_must_be_held_until_the_recall(double? highest, double? lowest, string? entry)
    {
        var load = Load().With(Shed("2026-02-01", 20) with { HighestLoadMw = (decimal?)highest, LowestLoadMw = (decimal?)lowest });

        Assert.Equal((entry, 0), (load.EntriesAt("2026-02-01").SingleOrDefault(), load.StatusOn("2026-02-01").Strikes[0].Count));
    }

    [Theory]
    [InlineData("2027-01-31 23:59", true)]
    [InlineData("2027-02-01 00:00", false)]
    public void Two_strikes_within_365_days_disqualify(string second, bool disqualified) =>
        Assert.Equal(disqualified, Load().With(Shed("2026-02-01", 0)).With(Shed(second, 0)).Has(Struck));

    [Theory]
    [InlineData("rrs", true)]
    [InlineData("ecrs", true)]
    [InlineData("nonspin", false)]
    public void RRS_and_ECRS_share_their_strikes_and_Non_Spin_has_its_own(string service, bool disqualified) => Assert.Equal(
        disqualified,
        Load(Names.Find<Service>(service)!.Value).With(Shed("2026-02-01", 0)).With(Shed("2026-03-01", 0, Service.Ecrs))
            .With(Shed("2026-04-01", 0, Service.Nonspin)).Has(Struck));

    [Fact]
    public void Non_Spin_strikes_cite_their_own_paragraph() => Assert.Equal(
        "8.1.1.4.3(5)",
        Load(Service.Nonspin).With(Shed("2026-02-01", 0, Service.Nonspin)).With(Shed("2026-03-01", 0, Service.Nonspin)).Only(Struck).Rule);

    [Fact]
    public void One_instruction_for_both_services_is_one_strike() =>
        Assert.False(Load().With(Shed("2026-02-01", 0)).With(Shed("2026-02-01", 0, Service.Ecrs)).Has(Struck));

    [Theory]
    [InlineData("2025-12-04 23:59", false)]
    [InlineData("2025-12-05 00:00", true)]
    public void A_failure_before_the_rules_came_into_force_is_no_strike(string first, bool disqualified) =>
        Assert.Equal(disqualified, Load().With(Shed(first, 0)).With(Shed("2026-02-01", 0)).Has(Struck));

    [Theory]
    [InlineData(18.999, "incident/test-failed disqualified/load-response")]
    [InlineData(19, "qualified/test-passed")]
    [InlineData(30.001, "incident/test-failed")]
    public void A_test_is_judged_like_a_deployment(decimal response, string entries) => Assert.Equal(
        entries.Split(' '),
        Load().Fails("2026-02-01")
            .With(new TestReading(At("2026-03-01"), Service.Rrs, At("2026-03-01"))
            {
                InstructedMw = 20,
                LoadBeforeMw = 50,
                LoadAfterMw = 50 - response,
            })
            .EntriesAt("2026-03-01"));

    [Theory]
    [InlineData("2026-03-01 07:50", true)]
    [InlineData("2026-03-01 07:51", false)]
    public void Readings_outside_the_agreed_window_are_no_strike(string at, bool disqualified) => Assert.Equal(
        disqualified,
        Load().Fails("2026-02-01")
            .With(new TestReading(At(at), Service.Rrs, At("2026-03-01")) { InstructedMw = 20, LoadBeforeMw = 50, LoadAfterMw = 50 }).Has(Struck));

    [Theory]
    [InlineData("2026-08-31 23:59", "test-required/too-soon")]
    [InlineData("2026-09-01 00:00", "qualified/test-passed")]
    public void It_may_reapply_after_six_months(string test, string entry) =>
        Assert.Equal([entry], Disqualified().Event(EventName.CorrectiveActionPlan, "2026-04-01").Passes(test).EntriesAt(test));

    [Fact]
    public void A_passed_test_waits_for_a_plan_made_since_the_disqualification()
    {
        var load = Disqualified().Event(EventName.CorrectiveActionPlan, "2026-02-15", "2026-09-20").Passes("2026-09-10");

        Assert.Equal(["warning/no-plan"], load.EntriesAt("2026-09-10"));
        Assert.Equal((State.Disqualified, State.Qualified), (load.StateOn("2026-09-19"), load.StateOn("2026-09-20")));
    }

    [Fact]
    public void A_strike_between_the_test_and_the_plan_calls_for_another_test()
    {
        var load = Disqualified().Passes("2026-09-10").With(Shed("2026-09-15", 0)).Event(EventName.CorrectiveActionPlan, "2026-09-20");

        Assert.Equal((State.Disqualified, State.Qualified), (load.StateOn("2026-09-20"), load.Passes("2026-09-25").StateOn("2026-09-25")));
    }

    [Fact]
    public void Coming_back_clears_the_strikes() => Assert.Equal(
        State.Qualified,
        Disqualified().Event(EventName.CorrectiveActionPlan, "2026-04-01").Passes("2026-09-01").With(Shed("2026-10-01", 0)).StateOn("2026-10-01"));

    [Fact]
    public void It_cannot_come_back_early_through_the_service_that_it_did_not_hold()
    {
        var load = new History(Service.Ecrs, ResourceKind.Load).Under(History.InForce)
            .With(new ResourceEvent(At("2026-01-01"), EventName.TestPassed, Service.Rrs))
            .With(Shed("2026-02-01", 0)).With(Shed("2026-03-01", 0)).Passes("2026-04-01").IsGranted("2026-04-02").Carries("2026-04-03");

        Assert.Equal(["test-required/too-soon", "grant-refused/disqualified", "test-required/disqualified"], load.Entries().Select(EntryNames.Label));
    }

    [Theory]
    [InlineData(20, "2027-05-01")]
    [InlineData(31, "2027-01-01")]
    public void A_test_is_due_365_days_after_the_last_compliant_response(decimal response, string due) => Assert.Equal(
        [(DeadlineKind.LoadTestDue, Day(due))],
        Deadline.Of(Load().With(Shed("2026-05-01", response, Service.Ecrs)).Resource, Day("2026-06-01")).Select(row => (row.Kind, row.Date)));

    [Fact]
    public void The_days_to_a_test_are_not_counted_from_before_the_rules_came_into_force() => Assert.Equal(
        Day("2026-12-05"),
        Assert.Single(Deadline.Of(History.Qualified(Service.Rrs, ResourceKind.Load).Under(History.InForce).Resource, Day("2026-06-01"))).Date);

    [Fact]
    public void The_first_day_to_reapply_is_a_deadline() =>
        Assert.Equal(Day("2026-09-01"), Assert.Single(Deadline.Of(Disqualified().Resource, Day("2026-06-01"))).Date);

    [Theory]
    [InlineData(9.499, true)]
    [InlineData(9.5, false)]
    [InlineData(10.5, false)]
    [InlineData(10.501, true)]
    public void Fast_Frequency_Response_fails_either_way_and_twice_disqualifies(decimal response, bool fails)
    {
        var battery = History.Current(Service.Rrs, ResourceKind.Storage).With(Ffr("2026-02-01", 0)).With(Ffr("2026-03-01", response));

        Assert.Equal(fails ? ["incident/ffr", "disqualified/ffr"] : [], battery.EntriesAt("2026-03-01"));
        Assert.Equal(fails, battery.Passes("2026-08-31").Has("test-required/too-soon"));
    }

    [Fact]
    public void A_loads_FFR_strikes_are_counted_apart() => Assert.Equal(
        [1, 1], Load().With(Ffr("2026-02-01", 0)).With(Shed("2026-03-01", 0)).StatusOn("2026-03-01").Strikes.Select(strike => strike.Count));

    [Fact]
    public void A_test_recorded_as_failed_says_that_it_is_a_strike() =>
        Assert.EndsWith("on 2026-02-01. That is a strike.", Load().Fails("2026-02-01").Only("incident/test-failed").Explanation);

    [Fact]
    public void Coming_back_cites_the_test_and_the_plan()
    {
        var entry = Disqualified().Event(EventName.CorrectiveActionPlan, "2026-04-01").Passes("2026-09-01").Entries()[^1];

        Assert.Contains("Its corrective action plan is of 2026-04-01.", entry.Explanation);
        Assert.Equal(
            ["test-passed/rrs/2026-09-01T00:00:00-05:00", "corrective-action-plan/rrs/2026-04-01T00:00:00-05:00"],
            entry.Grounds.Facts.AsEnumerable());
    }

    [Fact]
    public void A_passed_test_of_the_other_service_is_a_compliant_response() => Assert.Equal(
        [Day("2027-05-01"), Day("2027-05-01")],
        Deadline.Of(Load().With(new ResourceEvent(At("2026-05-01"), EventName.TestPassed, Service.Ecrs)).Resource, Day("2026-06-01"))
            .Select(row => row.Date));

    [Fact]
    public void A_refused_grant_names_the_disqualification() =>
        Assert.Contains("has been disqualified since 2026-03-01", Disqualified().IsGranted("2026-04-01").Entries()[^1].Explanation);

    [Fact]
    public void A_loads_FFR_strikes_leave_its_ECRS_alone_and_cite_their_own_paragraph()
    {
        Assert.Equal(State.Qualified, Twice(Load(Service.Ecrs)).StateOn("2026-03-01"));
        Assert.Equal(("8.1.1.1(11)", "8.1.1.1(9)"), (Twice(Load()).Only("disqualified/ffr").Rule, Disqualified().Only(Struck).Rule));

        static History Twice(History load) => load.With(Ffr("2026-02-01", 0)).With(Ffr("2026-03-01", 0));
    }

    [Fact]
    public void A_failure_at_the_instant_of_coming_back_is_a_strike() => Assert.Equal(
        1,
        Disqualified().Event(EventName.CorrectiveActionPlan, "2026-04-01").Passes("2026-09-01").With(Shed("2026-09-01", 0))
            .StatusOn("2026-09-01").Strikes[0].Count);

    private static Deployment Ffr(string at, decimal response) =>
        new(At(at), Service.Rrs) { Ffr = true, AwardMw = 10, ResponseMw = response, LowestResponseMw = response };

    /// <summary>An instruction of 20 MW from a baseline of 50 MW, with the response held until the recall.</summary>
    private static Deployment Shed(string at, decimal response, Service service = Service.Rrs) => new(At(at), service)
    {
        InstructedMw = 20,
        BaselineMw = 50,
        LoadMw = 50 - response,
        HighestLoadMw = 50 - response,
        LowestLoadMw = 50 - response,
    };
}
