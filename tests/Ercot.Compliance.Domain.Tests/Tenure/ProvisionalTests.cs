namespace Ercot.Compliance.Domain.Tests.Tenure;

public sealed class ProvisionalTests
{
    [Theory]
    [InlineData(null, "2024-04-30", "2024-05-01")]
    [InlineData(1, "2024-02-01", "2024-02-02")]
    [InlineData(89, "2024-04-29", "2024-04-30")]
    [InlineData(90, "2024-04-30", "2024-05-01")]
    public void The_day_of_the_grant_is_day_one(int? days, string lastDay, string lapses)
    {
        var history = FailedLoad().IsGranted("2024-02-01 15:00", days);

        Assert.Equal(Day(lastDay), history.Only("provisional/failed-test").ValidThrough);
        Assert.Equal([lapses], history.TimesOf("unqualified/provisional-lapsed"));
    }

    [Fact]
    public void A_grant_of_91_days_is_refused_and_leaves_the_basis()
    {
        var history = FailedLoad().IsGranted("2024-02-01", 91).IsGranted("2024-02-02");

        Assert.Equal(["grant-refused/too-long"], history.EntriesAt("2024-02-01"));
        Assert.Equal(["provisional/failed-test"], history.EntriesAt("2024-02-02"));
    }

    [Theory]
    [InlineData(ResourceKind.Load, "provisional/failed-test")]
    [InlineData(ResourceKind.ControllableLoad, "provisional/failed-test")]
    [InlineData(ResourceKind.Generation, "grant-refused/no-basis")]
    [InlineData(ResourceKind.Storage, "grant-refused/no-basis")]
    [InlineData(ResourceKind.DcTie, "grant-refused/no-basis")]
    internal void Only_a_loads_failed_test_is_a_basis(ResourceKind kind, string entry) =>
        Assert.Equal([entry], new History(Service.Rrs, kind).Fails("2024-01-20").IsGranted("2024-02-01").EntriesAt("2024-02-01"));

    [Fact]
    public void The_first_refusal_that_fits_is_given()
    {
        Assert.True(FailedLoad().IsDisqualified("2024-01-21").IsGranted("2024-02-01", 91).Has("grant-refused/disqualified"));
        Assert.True(History.Qualified(Service.Rrs).IsGranted("2024-02-01", 91).Has("grant-refused/already-qualified"));
        Assert.True(new History(Service.Rrs).IsGranted("2024-02-01", int.MaxValue).Has("grant-refused/no-basis"));
    }

    [Fact]
    public void A_grant_uses_its_basis_up_and_another_failed_test_gives_a_new_one()
    {
        var history = FailedLoad().IsGranted("2024-02-01", 10).IsGranted("2024-02-11").Fails("2024-02-12").IsGranted("2024-02-13");

        Assert.Equal(["unqualified/provisional-lapsed", "grant-refused/no-basis"], history.EntriesAt("2024-02-11"));
        Assert.Equal(["2024-02-01", "2024-02-13"], history.TimesOf("provisional/failed-test"));
    }

    [Theory]
    [InlineData(EventName.TestPassed)]
    [InlineData(EventName.QualificationCarried)]
    internal void Qualifying_clears_the_basis(EventName qualifies) =>
        Assert.Equal(["grant-refused/no-basis"], FailedLoad().Event(qualifies, "2024-01-21").IsGranted("2029-02-01").EntriesAt("2029-02-01"));

    [Fact]
    public void A_passed_test_a_disqualification_or_a_failed_deployment_ends_the_period()
    {
        Assert.Equal(State.Qualified, FailedLoad().IsGranted("2024-02-01").Passes("2024-03-01").StateOn("2024-06-01"));
        Assert.Equal(State.Disqualified, FailedLoad().IsGranted("2024-02-01").IsDisqualified("2024-03-01").StateOn("2024-06-01"));
        Assert.Equal(State.Disqualified, FailedLoad().IsGranted("2024-02-01").FailsDeployments("2024-03-01").StateOn("2024-06-01"));
    }

    [Fact]
    public void A_change_of_QSE_with_capability_demonstrated_changes_no_state()
    {
        var status = History.Qualified(Service.Rrs).Moves("2024-05-06", demonstrated: true).StatusOn("2024-05-06");

        Assert.Equal((State.Qualified, "QBRAVO", Day("2028-01-09")), (status.State, status.Qse, status.ValidThrough));
    }

    [Fact]
    public void Without_it_the_qualification_ends_under_the_new_QSE_and_any_kind_may_be_granted_up_to_90_days()
    {
        var history = History.Qualified(Service.Rrs).Moves("2024-05-06").IsGranted("2024-05-07", 91).IsGranted("2024-05-08");

        Assert.Equal(("QALPHA", "QBRAVO"), (history.Only("qualified/test-passed").Qse, history.Only("unqualified/qse-changed").Qse));
        Assert.Equal(["2024-05-07"], history.TimesOf("grant-refused/too-long"));
        Assert.Equal(["2024-05-08"], history.TimesOf("provisional/qse-changed"));
    }

    [Fact]
    public void A_change_of_QSE_that_ended_nothing_is_no_basis() =>
        Assert.True(new History(Service.Rrs).Moves("2024-05-06").IsGranted("2024-05-07").Has("grant-refused/no-basis"));

    [Theory]
    [InlineData("2024-05-05", "provisional/qse-changed")]
    [InlineData("2024-05-06", "provisional/failed-test")]
    [InlineData("2024-05-07", "provisional/failed-test")]
    public void The_later_basis_names_the_grant(string failed, string entry) => Assert.Equal(
        [entry], History.Qualified(Service.Rrs, ResourceKind.Load).Fails(failed).Moves("2024-05-06").IsGranted("2024-05-08").EntriesAt("2024-05-08"));

    [Fact]
    public void A_QSE_represents_the_Resource_from_the_instant_of_the_change()
    {
        var resource = History.Qualified(Service.Rrs).Moves("2024-05-06").Resource;

        Assert.Equal([new Interval(null, At("2024-05-06"))], resource.PeriodsUnder("qalpha"));
        Assert.Equal([new Interval(At("2024-05-06"), null)], resource.PeriodsUnder("QBRAVO"));
        Assert.Equal(("QALPHA", "QBRAVO"), (resource.QseAtEndOf(Day("2024-05-05")), resource.QseAt(At("2024-05-06"))));
    }

    private static History FailedLoad() => new History(Service.Rrs, ResourceKind.Load).Fails("2024-01-20");
}
