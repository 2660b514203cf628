using Ercot.Compliance.Domain.InForce.EnergyDeployment;
using static Ercot.Compliance.Domain.Tests.InForce.EnergyDeployment.Intervals;

namespace Ercot.Compliance.Domain.Tests.InForce.EnergyDeployment;

public sealed class ExclusionTests
{
    [Theory]
    [InlineData("generation", "12:30", "12:45", "sss------sss")]
    [InlineData("storage", "12:44", "12:46", "sss---------")]
    [InlineData("generation", "12:29", "12:30", "------ssssss")]
    [InlineData("controllable-load", "12:35", "12:40", "sssssss-ssss")]
    public void A_test_takes_out_whole_Settlement_Intervals_but_for_a_controllable_load(string kind, string from, string until, string scored) =>
        Assert.Equal(
            scored, Plant(Names.Find<ResourceKind>(kind)!.Value).IsInstructedToDeviate($"2026-03-10 {from}", $"2026-03-10 {until}").Scored(12));

    [Fact]
    public void The_legs_or_readings_of_a_qualification_test_do_the_same() => Assert.All(
        new Fact[]
        {
            new RegulationLeg(At("2026-03-10 12:31"), At("2026-03-10 12:31"), At("2026-03-10 12:36"), 50, 50),
            new TestReading(At("2026-03-10 12:31"), Service.Rrs, At(Noon)),
        },
        test => Assert.Equal("sss------sss", Plant().With(test).Scored(12)));

    [Theory]
    [InlineData("emergency-base-points", "qalpha", "s--s")]
    [InlineData("links-down", "QALPHA", "s--s")]
    [InlineData("links-down", "QBRAVO", "ssss")]
    [InlineData("forced-derate", "QALPHA", "ssss")]
    public void What_befalls_a_QSE_takes_out_the_intervals_of_its_other_Resources(string period, string qse, string scored)
    {
        var other = Other(qse).During(Names.Find<PeriodKind>(period)!.Value, "2026-03-10 12:09", "2026-03-10 12:15");

        Assert.Equal(scored, Copies(other, Plant()).Aggregate(Plant(), (so, copy) => so.With(copy)).Scored(4));
    }

    [Theory]
    [InlineData("2026-03-10 12:00", 0)]
    [InlineData("2026-03-10 12:01", 1)]
    public void The_QSE_is_that_of_the_periods_start(string moves, int copies) => Assert.Equal(
        copies, Copies(Other("QALPHA").During(PeriodKind.LinksDown, Noon, "2026-03-10 13:00"), Plant().Moves(moves)).Count());

    private static History Other(string qse) => new(Service.Rrs, name: "UNIT_2", qse: qse);

    private static IEnumerable<Fact> Copies(History giver, History taker) =>
        QsePeriods.In([giver.Resource, taker.Resource]).Select(derived => derived.Fact);
}
