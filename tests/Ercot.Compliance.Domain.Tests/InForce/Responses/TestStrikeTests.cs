namespace Ercot.Compliance.Domain.Tests.InForce.Responses;

public sealed class TestStrikeTests
{
    private static History New(Service service) => new History(service, ResourceKind.Load).Under(History.InForce);

    [Fact]
    public void Only_a_test_of_a_load_that_is_qualified_for_RRS_or_ECRS_is_a_strike()
    {
        History[] loads =
        [
            New(Service.Rrs), New(Service.Rrs).IsGranted("2026-01-15"), New(Service.Nonspin).Passes("2026-01-15"),
            New(Service.Ecrs).With(new ResourceEvent(At("2026-01-15"), EventName.TestPassed, Service.Rrs)), New(Service.Ecrs).Passes("2026-01-15"),
        ];

        Assert.Equal([0, 0, 0, 0, 1], loads.Select(load => load.Fails("2026-02-01").StatusOn("2026-02-01").Strikes[0].Count));
    }

    [Theory]
    [InlineData("rrs", 1, "(95% to 150% of 12 MW). That is a strike.")]
    [InlineData("nonspin", 0, "12 MW). That is no strike: only the tests of a load that is qualified for RRS or ECRS count.")]
    public void An_unannounced_test_has_no_window(string name, int strikes, string says)
    {
        var service = Names.Find<Service>(name)!.Value;
        var load = New(service).Passes("2026-01-15").With(new TestReading(At("2026-02-01 20:00"), service, At("2026-02-01"))
        {
            InstructedMw = 12,
            LoadBeforeMw = 30,
            LoadAfterMw = 25,
            Unannounced = true,
        });

        Assert.Equal(strikes, load.StatusOn("2026-02-01").Strikes[0].Count);
        Assert.EndsWith(says, load.Only("incident/test-failed").Explanation);
    }
}
