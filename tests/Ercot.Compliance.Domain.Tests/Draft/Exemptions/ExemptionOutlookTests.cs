namespace Ercot.Compliance.Domain.Tests.Draft.Exemptions;

public sealed class ExemptionOutlookTests
{
    private static History Unit => History.Qualified(Service.Nonspin);

    [Theory]
    [InlineData("", 0, "5 more passed deployments")]
    [InlineData("PPPP", 4, "1 more passed deployment")]
    [InlineData("FPPFPP", 4, "1 more passed deployment")]
    [InlineData("PPPPFF", 4, "5 more passed deployments")]
    [InlineData("PPFPPP", 5, null)]
    public void It_counts_the_passes_needed_as_older_results_drop_out(string results, int passes, string? missing)
    {
        var outlook = Unit.DeploysDaily("2024-05-01", results).OutlookOn("2024-06-01");

        Assert.Equal((passes, missing, missing is null), (outlook.Passes, outlook.Missing, outlook.Eligible));
        Assert.Equal((Day("2023-01-10"), Day("2028-01-09")), (outlook.FirstDayToAsk, outlook.LastDayToAsk));
    }

    [Fact]
    public void It_lists_the_six_months_oldest_first()
    {
        var outlook = History.Qualified(Service.Regulation).ScoresMonths("2024-01", "F-PPPPP").OutlookOn("2024-07-31");

        Assert.Equal(
            ["2024-01 fail", "2024-02 not-assessed", "2024-03 pass", "2024-04 pass", "2024-05 pass", "2024-06 pass"],
            outlook.LastResults.Select(last => $"{last.Period} {last.Result.Name()}"));
        Assert.Equal("1 more passing month", outlook.Missing);
    }

    [Theory]
    [InlineData("2025-05-31", "a wait until 2025-06-01")]
    [InlineData("2025-06-01", null)]
    public void After_an_exemption_the_next_request_must_wait(string day, string? missing)
    {
        var outlook = Unit.DeploysDaily("2024-05-01", "PPPPP").Requests("2024-06-01").OutlookOn(day);

        Assert.Equal((true, missing is null, missing), (outlook.Exempt, outlook.Eligible, outlook.Missing));
        Assert.Equal((Day("2025-06-01"), Day("2029-05-31")), (outlook.FirstDayToAsk, outlook.LastDayToAsk));
    }

    [Theory]
    [InlineData("2027-01-09", true)]
    [InlineData("2027-01-10", false)]
    public void A_wait_that_outlasts_the_term_leaves_no_day_to_ask(string asked, bool mayAsk) =>
        Assert.Equal(mayAsk, Unit.Requests(asked).OutlookOn("2027-06-01").FirstDayToAsk is not null);

    [Fact]
    public void A_disqualified_Resource_needs_a_test_whatever_its_results() => Assert.True(
        Unit.DeploysDaily("2024-05-01", "PPPPP").IsDisqualified("2024-05-20").OutlookOn("2024-06-01")
            is { Eligible: false, Missing: "a passed test (disqualified since 2024-05-20)", FirstDayToAsk: null, LastDayToAsk: null });

    [Theory]
    [InlineData("P", "passed")]
    [InlineData("F", "did not pass")]
    public void A_deployment_is_listed_by_its_time(string result, string verdict)
    {
        var outlook = Unit.DeploysDaily("2024-05-01", result).OutlookOn("2024-06-01");

        Assert.Equal("2024-05-01 00:00", Assert.Single(outlook.LastResults).Period);
        Assert.StartsWith($"The only deployment that counts {verdict};", outlook.Explanation);
    }

    [Fact]
    public void A_provisional_period_has_no_day_to_ask() => Assert.True(
        Unit.Moves("2024-05-01").IsGranted("2024-05-02").OutlookOn("2024-06-01")
            is { State: State.Provisional, FirstDayToAsk: null, LastDayToAsk: null });

    [Fact]
    public void Under_the_rules_in_force_nobody_is_exempt_or_eligible()
    {
        var outlook = History.Current(Service.Rrs).OutlookOn("2026-06-01");

        Assert.Equal((false, false), (outlook.Exempt, outlook.Eligible));
        Assert.Contains("a qualification has no last day", outlook.Explanation);
    }
}
