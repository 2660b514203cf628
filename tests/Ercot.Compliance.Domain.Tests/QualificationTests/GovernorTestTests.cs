namespace Ercot.Compliance.Domain.Tests.QualificationTests;

public sealed class GovernorTestTests
{
    /// <summary>Provisional through 2026-05-01.</summary>
    private static History Granted => new History(Service.Rrs).Under(History.InForce).IsGranted("2026-02-01");

    private static History Waiting => Granted.GovernorFails("2026-02-10").Passes("2026-02-20");

    [Fact]
    public void A_failed_Governor_test_keeps_RRS_provisional_until_its_days_end()
    {
        Assert.Equal("8.1.1.2.1.2(9)", Waiting.Only("warning/governor-response").Rule);
        Assert.Equal((State.Provisional, State.Unqualified), (Waiting.StateOn("2026-05-01"), Waiting.Passes("2026-05-05").StateOn("2026-05-05")));
    }

    [Theory]
    [InlineData("2026-02-15", "2026-02-20")]
    [InlineData("2026-02-20", "2026-02-20")]
    [InlineData("2026-05-01 23:59", "2026-05-01 23:59")]
    [InlineData("2026-05-02", null)]
    public void It_qualifies_at_the_later_of_the_two_tests_within_those_days(string governorPassed, string? qualified) =>
        Assert.Equal(qualified, Waiting.Event(EventName.GovernorPassed, governorPassed).TimesOf("qualified/test-passed").SingleOrDefault());

    [Fact]
    public void The_qualification_cites_both_tests() => Assert.Equal(
        ["test-passed/rrs/2026-02-20T00:00:00-06:00", "governor-passed/rrs/2026-03-01T00:00:00-06:00"],
        Waiting.Event(EventName.GovernorPassed, "2026-03-01").Only("qualified/test-passed").Grounds.Facts.AsEnumerable());

    [Fact]
    public void Nothing_else_is_held_back() => Assert.All(
        [
            Granted.Passes("2026-02-20"),
            Granted.Passes("2026-02-05").GovernorFails("2026-02-10").Passes("2026-02-20"),
            new History(Service.Ecrs).Under(History.InForce).IsGranted("2026-02-01").GovernorFails("2026-02-10").Passes("2026-02-20"),
        ],
        plant => Assert.Equal((State.Qualified, false), (plant.StateOn("2026-02-20"), plant.Has("warning/governor-response"))));
}
