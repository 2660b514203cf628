namespace Ercot.Compliance.Domain.Tests.Draft.Exemptions;

public sealed class RequestTests
{
    private const string Exempt = "qualified/exemption";
    private const string Performance = "test-required/performance";
    private const string TooSoon = "request-refused/too-soon";

    private static History Deserving => History.Qualified(Service.Rrs).DeploysDaily("2023-02-01", "PPPPPP");

    [Fact]
    public void An_unqualified_or_provisional_Resource_must_test_and_starts_no_wait()
    {
        var history = new History(Service.Rrs, ResourceKind.Load).Fails("2024-01-01").IsGranted("2024-02-01").Passes("2024-04-01")
            .Requests("2024-01-15", "2024-02-15", "2024-04-15");

        Assert.Equal(["2024-01-15", "2024-02-15"], history.TimesOf("test-required/not-qualified"));
        Assert.Equal([Performance], history.EntriesAt("2024-04-15"));
    }

    [Theory]
    [InlineData("2028-01-09 23:59", Exempt)]
    [InlineData("2028-01-10 00:00", "request-refused/too-late")]
    public void A_request_is_in_time_through_the_last_valid_day(string time, string entry) =>
        Assert.Equal(entry, Deserving.Requests(time).EntriesAt(time)[^1]);

    [Theory]
    [InlineData("2025-05-05 23:59", TooSoon)]
    [InlineData("2025-05-06 00:00", Exempt)]
    public void One_request_is_allowed_in_twelve_months_and_a_refused_one_does_not_restart_the_wait(string time, string entry) =>
        Assert.Equal([entry], Deserving.Requests("2024-05-06 14:00", "2024-12-01", time).EntriesAt(time));

    [Fact]
    public void Too_late_comes_before_too_soon() =>
        Assert.True(History.Qualified(Service.Rrs).Requests("2028-01-01", "2028-02-01").Has("request-refused/too-late"));

    [Fact]
    public void A_disqualified_Resource_must_test_and_its_request_starts_the_wait()
    {
        var history = Deserving.IsDisqualified("2024-01-01").Requests("2024-02-01", "2024-03-01", "2024-05-01").Passes("2024-04-01");

        Assert.Equal(["2024-02-01"], history.TimesOf("test-required/disqualified"));
        Assert.Equal(["2024-03-01", "2024-05-01"], history.TimesOf(TooSoon));
    }

    [Fact]
    public void The_exemption_runs_five_years_from_the_request() =>
        Assert.Equal(["2029-05-06"], Deserving.Requests("2024-05-06 14:00").TimesOf("expired/term-ended"));

    [Fact]
    public void Falling_short_leaves_the_running_term() =>
        Assert.Equal(["2028-01-10"], History.Qualified(Service.Rrs).Requests("2024-05-06").TimesOf("expired/term-ended"));

    [Theory]
    [InlineData("-PPPPPP", Exempt)]
    [InlineData("FPPFPPP", Exempt)]
    [InlineData("-P-PPPP", Exempt)]
    [InlineData("-P-PFPP", Performance)]
    [InlineData("P--PPPP", Performance)]
    [InlineData("---PPPPP", Performance)]
    public void Regulation_needs_five_passes_in_the_six_months_before_the_month_of_the_request(string fromDecember, string entry) =>
        Assert.Equal(
            [entry], History.Qualified(Service.Regulation).ScoresMonths("2023-12", fromDecember).Requests("2024-07-31").EntriesAt("2024-07-31"));

    [Theory]
    [InlineData("PPPP", Performance)]
    [InlineData("PPPPP", Exempt)]
    [InlineData("FFFPPPPP", Exempt)]
    [InlineData("PPPFPPPF", Performance)]
    [InlineData("PPPPpp", Performance)]
    [InlineData("PPPPPff", Exempt)]
    public void Non_Spin_needs_five_passes_in_the_last_six_deployments_that_were_not_retests(string results, string entry) =>
        Assert.Equal([entry], History.Qualified(Service.Nonspin).DeploysDaily("2024-05-01", results).Requests("2024-06-01").EntriesAt("2024-06-01"));

    [Theory]
    [InlineData("PPPPp")]
    [InlineData("PPPPPF")]
    public void For_RRS_retests_count_and_so_do_measurements_from_before_a_disqualification(string results) =>
        Assert.True(History.Qualified(Service.Rrs).DeploysDaily("2024-05-01", results).Passes("2024-05-20").Requests("2024-06-01").Has(Exempt));
}
