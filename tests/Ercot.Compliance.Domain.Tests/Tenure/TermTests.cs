namespace Ercot.Compliance.Domain.Tests.Tenure;

public sealed class TermTests
{
    [Theory]
    [InlineData("2020-03-10", "2025-03-09", "2025-03-10")]
    [InlineData("2020-03-10 23:59", "2025-03-09", "2025-03-10")]
    [InlineData("2020-02-29", "2025-02-27", "2025-02-28")]
    [InlineData("2019-03-01", "2024-02-29", "2024-03-01")]
    public void A_passed_test_qualifies_for_five_years_less_a_day(string passed, string lastDay, string expires)
    {
        var history = new History(Service.Rrs).Passes(passed);

        Assert.Equal(Day(lastDay), history.Only("qualified/test-passed").ValidThrough);
        Assert.Equal([expires], history.TimesOf("expired/term-ended"));
        Assert.Equal((State.Qualified, State.Expired), (history.StateOn(lastDay), history.StateOn(expires)));
    }

    [Fact]
    public void As_of_a_day_covers_its_last_minute_and_not_the_next_midnight()
    {
        Assert.Equal(State.Qualified, new History(Service.Rrs).Passes("2024-05-06 23:59").StateOn("2024-05-06"));
        Assert.Equal(State.Unqualified, new History(Service.Rrs).Passes("2024-05-07").StateOn("2024-05-06"));
    }

    [Fact]
    public void A_new_test_replaces_the_running_term() =>
        Assert.Equal(["2030-06-01"], History.Qualified(Service.Rrs).Passes("2025-06-01").TimesOf("expired/term-ended"));

    [Fact]
    public void A_test_qualifies_only_its_own_service() =>
        Assert.All(Evaluation.Entries(History.Qualified(Service.Rrs).Resource), entry => Assert.Equal(Service.Rrs, entry.Service));

    [Fact]
    public void A_carried_qualification_runs_five_years_from_its_date() =>
        Assert.Equal(Day("2026-12-31"), new History(Service.Nonspin).Carries("2022-01-01").Only("qualified/carried").ValidThrough);

    [Fact]
    public void A_failed_test_is_an_incident_and_changes_no_state()
    {
        var history = History.Qualified(Service.Rrs).Fails("2024-05-06");

        Assert.Equal(["incident/test-failed"], history.EntriesAt("2024-05-06"));
        Assert.Equal(Day("2028-01-09"), history.StatusOn("2024-05-06").ValidThrough);
    }

    [Fact]
    public void The_third_and_later_unannounced_tests_of_a_calendar_year_are_flagged_and_still_have_effect()
    {
        var history = new History(Service.Rrs).Fails("2023-12-31 23:59", unannounced: true)
            .Fails("2024-01-01", unannounced: true).Fails("2024-02-01").Fails("2024-03-01", unannounced: true)
            .Passes("2024-04-01", unannounced: true).Fails("2024-12-31 23:59", unannounced: true).Fails("2025-01-01", unannounced: true);

        Assert.Equal(["2024-04-01", "2024-12-31 23:59"], history.TimesOf("warning/unannounced-test-limit"));
        Assert.Equal(State.Qualified, history.StateOn("2024-04-01"));
    }

    [Fact]
    public void A_disqualification_is_entered_once_and_only_a_passed_test_lifts_it()
    {
        var history = History.Qualified(Service.Rrs).IsDisqualified("2024-05-06", "2024-05-07")
            .Carries("2024-06-01").Moves("2024-07-01").Retires("2024-08-01").Passes("2031-01-01");

        Assert.Equal(["2024-05-06"], history.TimesOf("disqualified/ercot-decision"));
        Assert.Equal(["test-required/disqualified"], history.EntriesAt("2024-06-01"));
        Assert.Equal((State.Disqualified, State.Qualified), (history.StateOn("2030-12-31"), history.StateOn("2031-01-01")));
    }

    [Fact]
    public void ERCOT_can_disqualify_a_Resource_that_is_not_active() =>
        Assert.Equal(State.Disqualified, new History(Service.Rrs).IsDisqualified("2024-05-06").StateOn("2024-05-06"));

    [Fact]
    public void Retirement_ends_each_active_service_and_no_other()
    {
        var history = History.Qualified(Service.Rrs).With(new ResourceEvent(At("2023-02-01"), EventName.TestPassed, Service.Nonspin))
            .With(new ResourceEvent(At("2016-02-01"), EventName.TestPassed, Service.Regulation)).Retires("2024-05-06");

        var retired = Evaluation.Entries(history.Resource).Where(entry => entry.Reason == Reason.Retired);
        Assert.Equal([Service.Rrs, Service.Nonspin], retired.Select(entry => entry.Service));
        Assert.False(history.Has("expired/term-ended"));
    }

    [Fact]
    public void A_deployment_while_not_active_is_one_incident_a_month_retests_included()
    {
        var history = new History(Service.Nonspin).Deploys("2024-05-06", retest: true).Deploys("2024-05-31 23:59").Deploys("2024-06-01");

        Assert.Equal(["2024-05-06", "2024-06-01"], history.TimesOf("incident/provided-unqualified"));
    }

    [Fact]
    public void The_first_hour_after_the_term_is_provided_unqualified_and_so_is_the_first_of_the_next_month() => Assert.Equal(
        ["2028-01-10", "2028-02-01"],
        History.Qualified(Service.Regulation).Scores("2028-01-09", 600, of: 600).TimesOf("incident/provided-unqualified"));

    [Theory]
    [InlineData("2024-05-06 13:59", false)]
    [InlineData("2024-05-06 14:00", false)]
    [InlineData("2024-05-06 14:01", true)]
    public void An_hour_is_judged_by_the_state_at_its_start(string passed, bool incident) => Assert.Equal(
        incident, new History(Service.Regulation).Passes(passed).Scores("2024-05-06 14:00", 1, of: 1).Has("incident/provided-unqualified"));
}
