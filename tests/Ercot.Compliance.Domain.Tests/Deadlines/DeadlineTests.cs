using Ercot.Compliance.Domain.Deadlines;

namespace Ercot.Compliance.Domain.Tests.Deadlines;

public sealed class DeadlineTests
{
    [Theory]
    [InlineData("PPPP", "The exemption needs 1 more passed deployment.")]
    [InlineData("PPPPP", "A request would earn the exemption.")]
    public void A_terms_last_day_is_listed_with_what_a_request_would_get(string results, string prospect) => Assert.Equal(
        new(
            Day("2028-01-09"), 8, DeadlineKind.TermEnds, "Unit_1", "QALPHA", Service.Rrs,
            $"Unit_1 RRS: last day of the term, and to ask for requalification. {prospect}", "term-ends/UNIT_1/rrs/2028-01-09"),
        Assert.Single(
            Deadline.Of(
                new History(Service.Rrs, name: "Unit_1").Passes("2023-01-10").DeploysDaily("2024-01-01", results).Resource,
                Day("2028-01-01"))));

    [Theory]
    [InlineData("2028-01-09", "term-ends 2028-01-09")]
    [InlineData("2028-01-10", "")]
    public void A_term_that_has_ended_is_no_deadline(string day, string listed) => Assert.Equal(listed, Listed(History.Qualified(Service.Rrs), day));

    [Fact]
    public void A_provisional_period_ends_on_its_ninetieth_day() => Assert.Equal(
        "provisional-ends 2024-03-31", Listed(new History(Service.Rrs, ResourceKind.Load).Fails("2024-01-01").IsGranted("2024-01-02"), "2024-02-01"));

    [Theory]
    [InlineData("2024-03-01", "2025-03-01", 0, ", first-day-to-ask 2025-03-01")]
    [InlineData("2024-03-01", "2025-03-02", 0, "")]
    [InlineData("2024-03-01", "2025-03-08", 7, ", first-day-to-ask 2025-03-01")]
    [InlineData("2024-03-01", "2025-03-09", 7, "")]
    [InlineData("2027-01-09", "2027-06-01", 0, ", first-day-to-ask 2028-01-09")]
    [InlineData("2027-01-10", "2027-06-01", 0, "")]
    public void The_first_day_to_ask_again_is_listed_until_it_has_come_if_within_the_term(string asked, string day, int lookBack, string more) =>
        Assert.Equal($"term-ends 2028-01-09{more}", Listed(History.Qualified(Service.Rrs).Requests(asked), day, lookBack));

    [Theory]
    [InlineData("2026-09-01", 0, true)]
    [InlineData("2026-09-02", 0, false)]
    [InlineData("2026-09-08", 7, true)]
    [InlineData("2026-09-09", 7, false)]
    public void So_is_the_first_day_to_reapply_after_two_strikes(string day, int lookBack, bool listed) => Assert.Equal(
        listed ? "first-day-to-ask 2026-09-01" : "",
        Listed(History.Current(Service.Rrs, ResourceKind.Load).Fails("2026-02-01").Fails("2026-03-01"), day, lookBack));

    [Fact]
    public void A_loads_yearly_test_is_not_moved_by_a_failure_and_stays_listed_when_overdue() =>
        Assert.Equal("load-test-due 2027-01-01", Listed(History.Current(Service.Rrs, ResourceKind.Load).Fails("2026-02-01"), "2027-06-01"));

    [Fact]
    public void No_yearly_test_is_due_for_Non_Spin_of_a_generator_or_before_the_rules_came_into_force()
    {
        Assert.Empty(Listed(History.Current(Service.Nonspin, ResourceKind.Load), "2026-06-01"));
        Assert.Empty(Listed(History.Current(Service.Rrs), "2026-06-01"));
        Assert.Empty(Listed(History.Qualified(Service.Rrs, ResourceKind.Load).Under(History.InForce), "2025-12-04"));
    }

    [Theory]
    [InlineData(10, "2027-05-01")]
    [InlineData(5, "2027-01-01")]
    public void An_FFR_test_is_due_365_days_after_the_last_compliant_response_or_the_qualification(decimal response, string due) => Assert.Equal(
        $"ffr-test-due {due}",
        Listed(
            History.Current(Service.Rrs, ResourceKind.Storage)
                .With(new Deployment(At("2026-05-01"), Service.Rrs) { Ffr = true, AwardMw = 10, ResponseMw = response }),
            "2026-06-01"));

    [Theory]
    [InlineData("2025-12-04", "365 days after the rulebook came into force, on 2025-12-05.")]
    [InlineData("2025-12-06", "365 days after the last compliant response or qualification, on 2025-12-06.")]
    public void A_yearly_test_says_what_its_days_are_counted_from(string passed, string says) => Assert.EndsWith(
        says,
        Deadline.Of(new History(Service.Rrs, ResourceKind.Load).Under(History.InForce).Passes(passed).Resource, Day("2026-06-01"))
            .Single().Description);

    [Fact]
    public void A_report_is_due_on_its_day_of_the_next_month_and_again_from_the_day_that_it_was_outdated()
    {
        var (due, again) = (
            Deadline.ReportDue(Month("2024-12"), 10, Day("2025-01-03")),
            Deadline.ReportOutdated(Month("2024-12"), 2, Day("2025-02-01"), Day("2025-02-04")));

        Assert.Equal((Day("2025-01-10"), 7, "report-due/2024-12"), (due.Date, due.DaysLeft, due.Id));
        Assert.Equal((Day("2025-02-01"), -3, "report-outdated/2024-12/2"), (again.Date, again.DaysLeft, again.Id));
    }

    private static string Listed(History history, string day, int lookBackDays = 0) =>
        string.Join(", ", Deadline.Of(history.Resource, Day(day), lookBackDays).Select(row => $"{row.Kind.Name()} {row.Date.Iso()}"));
}
