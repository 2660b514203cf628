using Ercot.Compliance.Domain.Metering;

namespace Ercot.Compliance.Domain.Tests.Tenure;

public sealed class AwardTests
{
    private const string Unqualified = "incident/provided-unqualified";

    private static History Battery => new History(Service.Regulation, ResourceKind.Storage).Under(History.InForce);

    [Fact]
    public void An_award_without_a_qualification_is_an_incident_once_a_month() => Assert.Equal(
        ["2026-03-08 23:55", "2026-04-02 00:15"],
        Battery.With(Awarded("2025-12-04 10:00", "2026-03-08 23:55", "2026-03-20 09:00", "2026-04-02 00:15"))
            .Fails("2026-03-15").TimesOf(Unqualified));

    [Fact]
    public void It_follows_the_state_within_a_day_and_cites_the_telemetry()
    {
        var entry = Battery.IsGranted("2026-03-01").IsDisqualified("2026-03-10 12:00").With(Awarded("2026-03-10 11:55", "2026-03-10 16:20"))
            .Only(Unqualified);

        Assert.Equal((At("2026-03-10 16:20"), "8.1.1.1(1)", "telemetry/2026-03-10"), (entry.At, entry.Rule, entry.Grounds.Facts.Single()));
    }

    [Theory]
    [InlineData("ONHOLD", true, true)]
    [InlineData("ONTEST", true, false)]
    [InlineData("ON", false, false)]
    public void An_interval_that_is_not_scored_counts_too_unless_it_is_a_test(string status, bool awarded, bool incident) => Assert.Equal(
        incident,
        Battery.With([new ClockInterval(At("2026-03-10 12:00"), 5, 5) { Statuses = [status], RegulationAwarded = awarded }]).Has(Unqualified));

    private static IEnumerable<ClockInterval> Awarded(params string[] starts) =>
        starts.Select(start => new ClockInterval(At(start), 5, 5) { RegulationAwarded = true });
}
