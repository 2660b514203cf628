using Ercot.Compliance.Domain.Dispatch;
using static Ercot.Compliance.Domain.Tests.Dispatch.Runs;

namespace Ercot.Compliance.Domain.Tests.Dispatch;

public sealed class ProvidedRegulationTests
{
    private static readonly ScedRow Regulating = Old() with { Status = "ONREG", PowerMw = 64, GovernorResponseMw = 0 };
    private static readonly ScedRow Load = Old() with { Qse = "QTWO", Kind = ResourceKind.Load, Status = "ONRL", PowerMw = 8, BasePointMw = null };

    [Fact]
    public void Provided_Regulation_is_averaged_over_one_and_ten_minutes()
    {
        var means = Means(
            Old() with { Status = "ONREG", PowerMw = 65, GovernorResponseMw = 1 }, Old() with { Qse = "QTWO", BasePointMw = 136 },
            Old(5) with { Status = "ONREG", PowerMw = 58, GovernorResponseMw = 0 }, Old(5) with { Qse = "QTWO", BasePointMw = 142 });

        Assert.Equal(
            [
                new("QONE", Old().At, 1, 1, 4, null, null),
                new("QONE", Old().At, 10, 2, 1, 0.305m, null),
                new RegulationMean("QONE", Old(5).At, 1, 1, -2, null, null),
            ],
            means);
    }

    [Fact]
    public void A_load_regulates_up_by_drawing_less() => Assert.Equal(
        2, Means(New() with { Kind = ResourceKind.ControllableLoad, PowerMw = 58, Carried = Nothing with { RegUp = 5 } })[0].ProvidedMw);

    [Fact]
    public void A_dynamically_scheduled_QSE_counts_its_load_and_trades_once()
    {
        var unit = Old() with { Status = "ONDSRREG", GovernorResponseMw = 1, Schedule = new(10, 20, 40, 150, 5, 30) };

        // 60 + 70 generated, plus 10 + 20 + 40, less 150 + 5 + 30, less 1 + 1; and 4 from the unit that is not dynamically scheduled.
        var mean = Means(unit, unit with { PowerMw = 70 }, unit with { Status = "ONREG", PowerMw = 65, Schedule = null })[0];

        Assert.Equal((17, null), (mean.ProvidedMw, mean.Missing));
        Assert.Contains("the same load and trades", Means(unit, unit with { Schedule = unit.Schedule with { LoadMw = 151 } })[0].Missing);
    }

    [Fact]
    public void A_dynamically_scheduled_QSE_is_not_assessed_without_them() => Assert.All(
        Means(Old() with { Status = "ONDSRREG", Schedule = new(10, 20, 40, null, 5, null) }),
        mean => Assert.Equal(
            (null, null, "Not assessed: it needs DSR Load and Energy Trades Sold."), (mean.ProvidedMw, mean.ParticipationFactor, mean.Missing)));

    [Fact]
    public void The_participation_factor_counts_consumption_snapshots_and_deployed_reserves_or_says_that_it_lacks_them()
    {
        var unit = Old() with { Status = "ONREG", PowerMw = 64, GovernorResponseMw = 0, Deployed = Nothing with { Rrs = 6 } };
        var load = Load with { Carried = Nothing with { Nonspin = 10 } };

        var whole = Means(unit, load with { ScheduledConsumptionMw = 20, Deployed = Nothing with { Nonspin = 10 } })[1];

        Assert.Equal((0.7m, null), (whole.ParticipationFactor, whole.Missing));
        Assert.Equal("The factor lacks Non-Spin Deployed MW and Scheduled Power Consumption.", Means(unit, load)[1].Missing);
    }

    [Theory]
    [InlineData(0, 0, false)]
    [InlineData(5, 0, true)]
    [InlineData(0, 5, true)]
    public void Under_co_optimisation_a_Resource_regulates_when_it_has_an_award(int up, int down, bool regulates) =>
        Assert.Equal(regulates, Means(New() with { Carried = Nothing with { RegUp = up, RegDown = down } }).Count > 0);

    [Fact]
    public void A_run_in_which_it_did_not_regulate_counts_as_nothing_and_QSEs_are_in_order() => Assert.Equal(
        [("QONE", 2), ("QTWO", 2)],
        Means(Regulating with { Qse = "QTWO" }, Regulating, Old(5))
            .Where(mean => mean.Minutes == 10).Select(mean => (mean.Qse, (int?)mean.ProvidedMw)));

    [Fact]
    public void A_loads_target_is_its_scheduled_consumption_and_a_generators_its_Base_Point()
    {
        var scheduled = Regulating with { ScheduledConsumptionMw = 70 };

        Assert.Equal((4, 6), (Means(scheduled)[0].ProvidedMw, Means(scheduled with { Kind = ResourceKind.ControllableLoad })[0].ProvidedMw));
    }

    [Fact]
    public void One_row_without_governor_response_is_said() => Assert.Equal(
        "Expected Governor Response is not taken off.",
        Means(Regulating with { GovernorResponseMw = null }, Regulating, Regulating with { At = Old(5).At })[1].Missing);

    [Fact]
    public void A_QSE_without_a_Base_Point_is_not_assessed_and_the_others_factors_say_so()
    {
        var means = Means(Regulating, Regulating with { Qse = "QTWO", BasePointMw = null });

        Assert.Equal((null, "The factor lacks a Base Point and another QSE's Provided Regulation."), (means[0].Missing, means[1].Missing));
        Assert.StartsWith("Not assessed: it needs the output and the Base Point", means[2].Missing);
    }

    [Theory]
    [InlineData(null, " and RRS Deployed MW")]
    [InlineData(true, " and RRS Deployed MW")]
    [InlineData(false, "")]
    public void RRS_that_is_known_not_to_be_deployed_needs_no_figure(bool? deployed, string lacks) => Assert.Equal(
        $"The factor lacks Non-Spin Deployed MW{lacks}.",
        Means(Regulating with { Carried = Nothing with { Rrs = 5, Nonspin = 5 }, RrsDeployed = deployed })[1].Missing);

    [Fact]
    public void A_system_with_nothing_dispatched_has_no_factor() =>
        Assert.Null(Means(Regulating with { PowerMw = 0, BasePointMw = 0 })[1].ParticipationFactor);

    private static List<RegulationMean> Means(params List<ScedRow> rows)
    {
        var regulation = new ProvidedRegulation();
        rows.ForEach(regulation.Add);
        return [.. regulation.Means()];
    }
}
