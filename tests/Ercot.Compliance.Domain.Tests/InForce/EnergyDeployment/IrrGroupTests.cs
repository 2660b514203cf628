using Ercot.Compliance.Domain.Metering;
using static Ercot.Compliance.Domain.Tests.InForce.EnergyDeployment.Intervals;

namespace Ercot.Compliance.Domain.Tests.InForce.EnergyDeployment;

/// <summary>Set points of 50 and 70 MW, of which only the first is curtailed.</summary>
public sealed class IrrGroupTests
{
    private readonly History group = Named("SAGE");
    private readonly History first = Member("WND1");
    private readonly History second = Member("WND2");

    [Theory]
    [InlineData(58, 68, "pass", 6)]
    [InlineData(70, 70, "fail", 20)]
    public void The_sums_are_scored_and_the_members_are_not(decimal one, decimal other, string result, decimal errorMw)
    {
        History.Together(group, first.With([Curtailed(one)]), second.With([Free(other)]));

        Assert.Equal((result, errorMw, 95), (group.March().Result.Name(), group.March().MeanErrorMw, group.March().RequiredPercent));
        Assert.Contains("the sum of WND1 and WND2", group.March().Explanation);
        Assert.Equal((Result.NotAssessed, true, Mark.InGroup), (first.March().Result, first.March().Certain, first.March().LeftOut.Single().Why));
    }

    [Fact]
    public void With_no_member_curtailed_the_interval_does_not_count() =>
        Assert.Equal(Mark.NotCurtailed, Why(first.With([Curtailed(70) with { HslMw = 51 }]), second.With([Free(70)])));

    [Fact]
    public void One_members_derate_leaves_it_out() => Assert.Equal(
        Mark.ForcedDerate, Why(first.With([Curtailed(70)]), second.With([Free(70)]).During(PeriodKind.ForcedDerate, Noon, "2026-03-11")));

    [Fact]
    public void A_member_with_no_telemetry_is_not_taken_as_zero()
    {
        History.Together(group, first.With([Curtailed(70)]), second);

        Assert.Equal((0, 0), (group.March().ScoredIntervals, group.March().CoveragePercent));
    }

    [Theory]
    [InlineData("status")]
    [InlineData("period")]
    [InlineData("left")]
    public void A_member_that_is_off_line_or_has_left_adds_nothing(string how)
    {
        History.Together(group, first.With([Curtailed(60)]), how switch
        {
            "status" => second.With([Free(0) with { Statuses = ["OFF"] }]),
            "period" => second.During(PeriodKind.OffLine, "2026-03-10", "2026-03-11"),
            _ => second.With(new GroupMembership(At("2026-03-01"), "OTHER", null)).With([Free(0)]).During(PeriodKind.ForcedDerate, Noon, "2026-03-11"),
        });

        Assert.Equal((Result.Fail, 10), (group.March().Result, group.March().MeanErrorMw));
    }

    [Fact]
    public void Each_member_responds_to_frequency_by_its_own_settings()
    {
        FrequencyCount[] low = [new(59.9m, 1)];
        second.With(new Characteristics(At("2026-02-01"), PlantType.Solar) { DroopPercent = 4, HslMw = 200 });
        History.Together(group, first.With([Curtailed(50) with { Frequencies = low }]), second.With([Free(70) with { Frequencies = low }]));

        // 0.083 / 2.983 of 100 MW, and 0.083 / 2.383 of 200 MW.
        Assert.Equal(9.748m, group.March().MeanErrorMw);
    }

    [Fact]
    public void An_alert_of_both_members_is_one_alert_of_the_group()
    {
        var starts = Run(0, 4).Select(interval => interval.Start).ToList();
        first.With(starts.Select(start => Curtailed(70) with { Start = start })).During(PeriodKind.Eea, Noon, "2026-03-10 12:20");
        second.With(starts.Select(start => Free(70) with { Start = start })).During(PeriodKind.Eea, Noon, "2026-03-10 12:20");
        History.Together(group, first, second);

        Assert.Contains("4 of 4 scored intervals", group.Only("incident/emergency-alert").Explanation);
        Assert.Empty(first.Entries());
    }

    private static History Named(string name) => new History(Service.Regulation, name: name).Under(History.InForce);

    private static History Member(string name) => Named(name).Is(PlantType.Wind).With(new GroupMembership(At("2026-01-01"), "sage", null));

    private static ClockInterval Curtailed(decimal mw) => One(50, mw) with { HslMw = 100 };

    private static ClockInterval Free(decimal mw) => One(70, mw) with { HslMw = 70 };

    private Mark Why(History one, History other)
    {
        History.Together(group, one, other);
        return group.March().LeftOut.Single().Why;
    }
}
