namespace Ercot.Compliance.Domain.Tests.Qualification;

public sealed class OrderAtOneInstantTests
{
    [Fact]
    public void A_week_closes_before_a_month_and_both_before_a_term_ends()
    {
        // 2024-07-01 is a Monday.
        var history = new History(Service.Regulation).Passes("2019-07-01").ScoresMonths("2024-04", "FF").ScoresWeeks("2024-06-10", 0, 0, 0);

        Assert.Equal(["warning/regulation-week", "disqualified/regulation-weeks", "incident/regulation-month"], history.EntriesAt("2024-07-01"));
    }

    [Theory]
    [InlineData("2019-06-30", State.Expired)]
    [InlineData("2019-07-01", State.Disqualified)]
    internal void A_month_that_closes_as_the_term_ends_still_disqualifies(string passed, State state) =>
        Assert.Equal(state, new History(Service.Regulation).Passes(passed).ScoresMonths("2024-04", "FFF").StateOn("2024-07-01"));

    [Fact]
    public void A_term_ends_before_a_test_at_that_midnight() =>
        Assert.Equal(["expired/term-ended", "qualified/test-passed"], History.Qualified(Service.Rrs).Passes("2028-01-10").EntriesAt("2028-01-10"));

    [Fact]
    public void Facts_take_their_turns_whatever_order_they_were_told_in()
    {
        const string noon = "2024-05-06 12:00";
        var history = History.Qualified(Service.Rrs).GovernorFails("2024-01-01").Deploys(noon, passes: false).GovernorFails(noon)
            .Requests(noon).IsGranted(noon).Passes(noon).Carries(noon).Fails(noon).Moves(noon).Retires(noon).IsDisqualified(noon);

        Assert.Equal(
            [
                "disqualified/ercot-decision", "incident/test-failed", "test-required/disqualified", "qualified/test-passed",
                "grant-refused/already-qualified", "test-required/performance", "incident/rrs-deployment", "disqualified/rrs-deployment",
            ],
            history.EntriesAt(noon));
    }

    [Fact]
    public void Retirement_comes_before_a_change_of_QSE_and_so_leaves_no_basis() => Assert.Equal(
        ["unqualified/retired", "grant-refused/no-basis"],
        History.Qualified(Service.Rrs).IsGranted("2024-05-06").Moves("2024-05-06").Retires("2024-05-06").EntriesAt("2024-05-06"));

    [Fact]
    public void A_deployment_at_the_instant_of_a_request_is_not_among_its_last_six() => Assert.Equal(
        ["test-required/performance"],
        History.Qualified(Service.Rrs).DeploysDaily("2024-05-01", "PPPPP").Requests("2024-05-05").EntriesAt("2024-05-05"));

    [Fact]
    public void Twin_entries_at_one_instant_have_different_ids()
    {
        var entries = History.Qualified(Service.Rrs).IsDisqualified("2024-05-01").Carries("2024-05-06").Requests("2024-05-06").Entries();

        Assert.Equal(2, entries.Count(entry => entry.Label() == "test-required/disqualified"));
        Assert.Distinct(entries.Select(entry => entry.Id));
    }

    [Fact]
    public void A_week_that_closes_at_midnight_is_not_part_of_the_Sunday()
    {
        var plant = History.Qualified(Service.Regulation).ScoresWeeks("2024-05-06", 4, 4, 4);

        Assert.Equal((State.Qualified, State.Disqualified), (plant.StateOn("2024-05-26"), plant.StateOn("2024-05-27")));
    }

    [Fact]
    public void Hours_on_both_sides_of_another_fact_are_still_one_incident_for_the_month() => Assert.Equal(
        ["2024-05-01"],
        new History(Service.Regulation).Scores("2024-05-01", 1, of: 1).Fails("2024-05-02").Scores("2024-05-03", 1, of: 1)
            .TimesOf("incident/provided-unqualified"));
}
