namespace Ercot.Compliance.Domain.Tests.Qualification;

/// <summary>What an entry tells a compliance officer: its paragraph, its figures, and what it rests on.</summary>
public sealed class SentenceTests
{
    private static History Regulation => History.Qualified(Service.Regulation);

    private static History Rrs => History.Qualified(Service.Rrs);

    [Fact]
    public void A_passed_test() => AssertSays(
        Rrs.Only("qualified/test-passed"), "8.1.2.2.1(2)",
        "The Resource passed its test on 2023-01-10 and is qualified for 5 years, through 2028-01-09.");

    [Fact]
    public void A_failed_month() => AssertSays(
        Regulation.Scores("2024-03-12", 48, of: 49).Only("incident/regulation-month"), "8.1.2.4.1(4)(b), (c)",
        "In March 2024, 48 of 49 hours were acceptable (97.96%); 98% is required.");

    [Fact]
    public void Three_months_in_a_row() => AssertSays(
        Regulation.ScoresMonths("2023-11", "FFF").Only("disqualified/regulation-months"), "8.1.2.4.1(4)(d)",
        "3 months in a row failed: November 2023 (3 of 4 hours acceptable), December 2023 (3 of 4 hours acceptable) and "
        + "January 2024 (3 of 4 hours acceptable). Failing 3 in any 6 months disqualifies.");

    [Fact]
    public void Three_months_in_six() => Assert.StartsWith(
        "3 of the last 6 months failed: January 2024 (",
        Regulation.ScoresMonths("2024-01", "FPF--F").Only("disqualified/regulation-months").Explanation);

    [Fact]
    public void A_low_week() => AssertSays(
        Regulation.Scores("2024-05-08", 0, of: 1).Only("warning/regulation-week"), "8.1.2.4.1(4)(e)",
        "In the week of 2024-05-06, 0 of 1 hour was acceptable (0%), which is under 50%.");

    [Fact]
    public void A_failed_deployment() => AssertSays(
        Rrs.FailsDeployments("2024-05-06").Only("disqualified/rrs-deployment"), "8.1.2.4.2(1)(d), (e)",
        "One failed RRS deployment disqualifies. At minute 5 the Resource was 1 MW off (91 MW against 90 MW expected); "
        + "at minute 10 the Resource was 6 MW off (94 MW against 100 MW expected); at most 5 MW is allowed.");

    [Fact]
    public void A_loads_failed_deployment() => AssertSays(
        History.Qualified(Service.Nonspin, ResourceKind.Load).FailsDeployments("2024-05-06").Only("incident/nonspin-deployment"), "8.1.2.4.3(3)",
        "Load went from a baseline of 30 MW to 15 MW, a response of 15 MW to the 20 MW instructed (75%); 95% is required.");

    [Fact]
    public void Repeated_governor_failure() => AssertSays(
        Rrs.GovernorFails("2024-01-02", "2024-05-06").Only("incident/governor-response"), "8.1.2.4.2(1)(f)",
        "Governor response failed 2 times within 12 months (2024-01-02 and 2024-05-06); failing 2 times is an incident.");

    [Fact]
    public void An_exemption() => AssertSays(
        Rrs.DeploysDaily("2024-05-01", "PPPPP").Requests("2024-06-01").Only("qualified/exemption"), "8.1.2.2.1(3), (4)",
        "5 of the last 5 deployments passed; 5 passes are required. That exempts the Resource from testing for 5 years, through 2029-05-31.");

    [Fact]
    public void A_request_too_soon() => AssertSays(
        Rrs.Requests("2024-06-01", "2024-07-01").Only("request-refused/too-soon"), "8.1.2.2.1(3)",
        "The last request was on 2024-06-01 and only one is allowed every 12 months, so the next may be made from 2025-06-01.");

    [Fact]
    public void A_disqualification_rests_on_each_months_hours_and_the_numbers_that_were_read()
    {
        var grounds = Regulation.ScoresMonths("2024-01", "FPFF").Only("disqualified/regulation-months").Grounds;

        Assert.Equal([At("2024-01-01"), At("2024-03-01"), At("2024-04-01")], grounds.Hours.Select(period => period.From));
        Assert.Equal(
            [
                new(Setting.RegulationHourToleranceMw, 5), new(Setting.RegulationMonthPercent, 98),
                new(Setting.RegulationFailedMonths, 3), new ParameterUse(Setting.RegulationWindowMonths, 6),
            ],
            grounds.Parameters.AsEnumerable());
    }

    [Fact]
    public void A_failed_test() => AssertSays(
        Rrs.Fails("2024-05-06").Only("incident/test-failed"), "8.1.2.2.1(2)",
        "The Resource failed its test on 2024-05-06, which leaves its state unchanged (qualified since 2023-01-10).");

    [Fact]
    public void A_test_that_lifts_a_disqualification() => Assert.EndsWith(
        "The test lifts the disqualification and clears the strikes.",
        new History(Service.Rrs).IsDisqualified("2024-01-01").Passes("2024-05-06").Only("qualified/test-passed").Explanation);

    [Fact]
    public void A_provisional_grant_names_its_basis_if_it_needs_one()
    {
        Assert.Contains("after the change of QSE of 2024-05-01", Granted(Rrs.Moves("2024-05-01"), "provisional/qse-changed"));
        Assert.Contains("after the failed test of 2024-05-01", Granted(FailedLoad(), "provisional/failed-test"));
        Assert.DoesNotContain("after the", Granted(FailedLoad().Under(History.InForce), "provisional/granted"));

        static History FailedLoad() => new History(Service.Rrs, ResourceKind.Load).Fails("2024-05-01");

        static string Granted(History history, string label) => history.IsGranted("2024-05-06").Only(label).Explanation;
    }

    [Fact]
    public void Three_low_weeks() => Assert.StartsWith(
        "3 weeks in a row fell under 50%, which disqualifies: the weeks of 2024-05-06 (4 of 10 hours acceptable), 2024-05-13 (",
        Regulation.ScoresWeeks("2024-05-06", 4, 4, 4).Only("disqualified/regulation-weeks").Explanation);

    [Fact]
    public void A_failed_deployment_is_an_incident_under_its_own_paragraph() =>
        Assert.Equal("8.1.2.4.2(1)(d)", Rrs.FailsDeployments("2024-05-06").Only("incident/rrs-deployment").Rule);

    [Theory]
    [InlineData(false, "at most 5 MW is allowed.")]
    [InlineData(true, "with none left, it passes.")]
    public void Discarded_snapshots(bool both, string mark) => Assert.EndsWith(
        mark,
        Rrs.With(new Deployment(At("2024-05-06"), Service.Rrs) { Minute5 = new(1, 1, true), Minute10 = new(1, 1, both) })
            .OutlookOn("2024-05-06").LastResults[0].Explanation);

    [Theory]
    [InlineData(false, 20, "a Resource of this kind needs baseline_mw.")]
    [InlineData(true, 20, "the telemetry on record does not give baseline_mw.")]
    [InlineData(true, null, "a Resource of this kind needs instructed_mw.")]
    public void A_missing_figure_is_asked_of_whoever_can_give_it(bool fromTelemetry, int? instructed, string missing) => Assert.StartsWith(
        $"Not assessed: {missing}",
        History.Qualified(Service.Rrs, ResourceKind.Load)
            .With(new Deployment(At("2024-05-06"), Service.Rrs) { FromTelemetry = fromTelemetry, InstructedMw = instructed })
            .Only("warning/not-assessed").Explanation);

    private static void AssertSays(Entry entry, string rule, string explanation)
    {
        Assert.Equal(rule, entry.Rule);
        Assert.Equal(explanation, entry.Explanation);
    }
}
