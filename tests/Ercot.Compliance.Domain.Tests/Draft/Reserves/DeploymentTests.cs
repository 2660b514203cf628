namespace Ercot.Compliance.Domain.Tests.Draft.Reserves;

public sealed class DeploymentTests
{
    private const string When = "2024-05-06 14:00";
    private const string Disqualified = "disqualified/rrs-deployment";

    private static readonly string[] RrsFailure = ["incident/rrs-deployment", Disqualified];
    private static readonly Snapshot Exact = new(100, 100);
    private static readonly Deployment Rrs = new(At(When), Service.Rrs) { Minute5 = Exact, Minute10 = Exact };

    private static History TwoStrike => History.Qualified(Service.Rrs).Under(BuiltInRulebooks.Find("nodal-two-strike")!);

    [Theory]
    [InlineData(3.3, 8.299, false)]
    [InlineData(3.3, 8.3, false)]
    [InlineData(3.3, 8.301, true)]
    [InlineData(8.3, 3.3, false)]
    [InlineData(8.3, 3.299, true)]
    [InlineData(-20, -25.001, true)]
    public void Any_kind_but_a_load_fails_when_a_snapshot_is_more_than_5_MW_off(decimal expected, decimal actual, bool fails)
    {
        var snapshot = new Snapshot(expected, actual);
        foreach (var kind in Enum.GetValues<ResourceKind>().Except([ResourceKind.Load]))
        {
            Assert.Equal(fails ? RrsFailure : [], Outcome(Rrs with { Minute5 = snapshot }, kind));
            Assert.Equal(fails ? RrsFailure : [], Outcome(Rrs with { Minute10 = snapshot }, kind));
            Assert.Equal(fails ? ["incident/nonspin-deployment"] : [], Outcome(new(At(When), Service.Nonspin) { Minute30 = snapshot }, kind));
        }
    }

    [Theory]
    [InlineData(false, true, true)]
    [InlineData(true, false, true)]
    [InlineData(true, true, false)]
    public void A_reversed_snapshot_is_discarded_and_with_both_discarded_it_passes(bool reversed5, bool reversed10, bool fails) =>
        Assert.Equal(fails ? RrsFailure : [], Outcome(Rrs with { Minute5 = new(100, 50, reversed5), Minute10 = new(100, 50, reversed10) }));

    [Fact]
    public void A_reversed_snapshot_needs_no_figures() => Assert.Empty(Outcome(Rrs with { Minute5 = new(null, null, Reversed: true) }));

    [Theory]
    [InlineData(20, 11.001, true)]
    [InlineData(20, 11, false)]
    [InlineData(20, 0, false)]
    [InlineData(20, 35, true)]
    [InlineData(0, 30, false)]
    [InlineData(1e-27, 10, false)]
    public void A_load_must_shed_95_percent_of_the_instruction(decimal instructed, decimal load, bool fails)
    {
        var deployment = new Deployment(At(When), Service.Rrs) { InstructedMw = instructed, BaselineMw = 30, LoadMw = load };

        Assert.Equal(fails ? RrsFailure : [], Outcome(deployment, ResourceKind.Load));
        Assert.Equal(fails ? ["incident/nonspin-deployment"] : [], Outcome(deployment with { Service = Service.Nonspin }, ResourceKind.Load));
    }

    [Fact]
    public void A_deployment_without_the_figures_for_its_kind_is_a_warning_and_no_strike() =>
        Assert.Equal(["warning/not-assessed"], Outcome(Rrs, ResourceKind.Load));

    [Theory]
    [InlineData(9.9, false)]
    [InlineData(10, false)]
    [InlineData(10.1, true)]
    public void A_schedule_update_after_10_seconds_is_an_incident_and_no_more(decimal seconds, bool late)
    {
        var deployment = Rrs with { ScheduleUpdateSeconds = seconds, Minute30 = Exact };

        Assert.Equal(late ? ["incident/schedule-update"] : [], Outcome(deployment));
        Assert.Empty(Outcome(deployment with { Service = Service.Nonspin }));
    }

    [Fact]
    public void A_failure_while_not_active_is_an_incident_but_does_not_disqualify() => Assert.Equal(
        ["incident/provided-unqualified", "incident/rrs-deployment"], new History(Service.Rrs).FailsDeployments(When).EntriesAt(When));

    [Fact]
    public void A_failed_RRS_retest_disqualifies_like_any_other() =>
        Assert.Equal(RrsFailure, History.Qualified(Service.Rrs).Deploys(When, passes: false, retest: true).EntriesAt(When));

    [Fact]
    public void Non_Spin_failures_never_disqualify() =>
        Assert.Equal(State.Qualified, History.Qualified(Service.Nonspin).DeploysDaily("2024-05-01", "FFFFFF").StateOn("2024-06-01"));

    [Theory]
    [InlineData("2024-05-06 15:00", true)]
    [InlineData("2025-05-05 23:59", true)]
    [InlineData("2025-05-06 00:00", false)]
    public void Under_two_strikes_the_second_failure_within_twelve_months_disqualifies(string second, bool disqualifies) =>
        Assert.Equal(disqualifies ? [second] : [], TwoStrike.FailsDeployments(When, second).TimesOf(Disqualified));

    [Theory]
    [InlineData("2024-05-31 23:59", "2024-08-01")]
    [InlineData("2024-06-01 00:00", "2024-07-01")]
    public void The_test_that_lifts_a_disqualification_clears_the_failures_before_it(string failed, string again) => Assert.Equal(
        ["2024-02-01", again],
        TwoStrike.FailsDeployments("2024-01-01", "2024-02-01", failed, "2024-07-01", "2024-08-01").Passes("2024-06-01").TimesOf(Disqualified));

    [Fact]
    public void No_other_test_clears_a_strike() =>
        Assert.True(TwoStrike.FailsDeployments("2024-01-01", "2024-07-01").Passes("2024-06-01").Has(Disqualified));

    private static string[] Outcome(Deployment deployment, ResourceKind kind = ResourceKind.Generation) =>
        History.Qualified(deployment.Service, kind).With(deployment).EntriesAt(When);
}
