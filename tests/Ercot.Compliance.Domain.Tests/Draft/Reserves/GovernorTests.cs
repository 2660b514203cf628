namespace Ercot.Compliance.Domain.Tests.Draft.Reserves;

public sealed class GovernorTests
{
    private const string Incident = "incident/governor-response";
    private const string Disqualified = "disqualified/governor-response";

    private static History Unit => History.Qualified(Service.Rrs);

    [Theory]
    [InlineData("2025-02-27", true)]
    [InlineData("2025-02-28", false)]
    public void The_second_failure_within_twelve_months_is_an_incident(string second, bool incident) =>
        Assert.Equal(incident ? [second] : [], Unit.GovernorFails("2024-02-29", second).TimesOf(Incident));

    [Theory]
    [InlineData("2025-01-09", true)]
    [InlineData("2025-01-10", false)]
    public void The_third_also_disqualifies_and_a_pass_between_cancels_nothing(string third, bool disqualifies) => Assert.Equal(
        disqualifies ? [Incident, Disqualified] : [Incident],
        Unit.GovernorFails("2024-01-10", "2024-06-01", third).Event(EventName.GovernorPassed, "2024-07-01").EntriesAt(third));

    [Fact]
    public void Failures_while_not_active_count_but_disqualify_only_once_active() => Assert.Equal(
        ["2024-05-01"],
        new History(Service.Rrs).GovernorFails("2024-01-01", "2024-02-01", "2024-03-01", "2024-05-01").Passes("2024-04-01").TimesOf(Disqualified));

    [Fact]
    public void The_test_that_lifts_a_disqualification_clears_the_count() => Assert.Empty(
        Unit.GovernorFails("2024-01-01", "2024-02-01", "2024-03-01", "2024-05-01").Passes("2024-04-01").EntriesAt("2024-05-01"));

    [Theory]
    [InlineData(null)]
    [InlineData(Service.Regulation)]
    internal void Governor_results_belong_to_RRS_whatever_service_they_name(Service? named)
    {
        var history = Unit.With(new ResourceEvent(At("2024-01-01"), EventName.GovernorFailed, named))
            .With(new ResourceEvent(At("2024-02-01"), EventName.GovernorFailed, named));

        Assert.Equal(Service.Rrs, Assert.Single(Evaluation.Entries(history.Resource), entry => entry.Label() == Incident).Service);
    }
}
