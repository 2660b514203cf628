using Ercot.Compliance.Domain.Dispatch;
using static Ercot.Compliance.Domain.Tests.Dispatch.Runs;

namespace Ercot.Compliance.Domain.Tests.Dispatch;

public class MonitorTests
{
    private static readonly ScedRow Unit = Old() with { HasOfferCurve = true, Published = new(null, null, 70, 45) };
    private static readonly ScedRow Load = Old() with { Qse = "QTWO", Kind = ResourceKind.Load, Status = "ONRL", PowerMw = 8, BasePointMw = null };

    [Fact]
    public void The_monitor_gives_each_total_by_QSE_and_for_the_system()
    {
        var totals = Totals(
            Unit with { PowerMw = 62, Carried = new(5, 6, 70, 0, 11) },
            Unit with { Status = "ONOS", BasePointMw = 66, Carried = Nothing with { Nonspin = 12 } },
            Unit with { Status = "OFFNS", Carried = Nothing with { Nonspin = 13 } },
            Unit with { Status = "OUT", Carried = Nothing with { Rrs = 99 } },
            Load with { Carried = Nothing with { Rrs = 9, Nonspin = 1 } },
            Load with { Kind = ResourceKind.ControllableLoad, Carried = Nothing with { Rrs = 2 } });

        Assert.Equal(
            [
                new(Unit.At, null, 63, 8, 2, 11, 1, 13, 12, 3, 6, 10, 15, 4, 21),
                new(Unit.At, "QONE", 63, 0, 0, 11, 0, 13, 12, 3, 6, 10, 15, 4, 21),
                new CapacityTotals(Unit.At, "QTWO", 0, 8, 2, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0),
            ],
            totals);
    }

    [Fact]
    public void A_missing_column_or_file_makes_a_total_unknown()
    {
        var system = Totals(Unit, Unit with { HasOfferCurve = null, Carried = Nothing with { Rrs = null } })[0];

        Assert.Equal((null, null, null, 0), (system.RrsGenerationMw, system.RrsLoadMw, system.IncreaseWithCurveMw, system.NonspinOnLineMw));
        Assert.Null(Totals(Load)[0].RrsGenerationMw);
        Assert.All([system, Totals(Load)[0]], part => Assert.Equal((null, null), (part.UndeployedRegUpMw, part.UndeployedRegDownMw)));
    }

    [Fact]
    public void Runs_are_in_order_and_a_unit_past_its_limits_or_out_of_service_has_nothing_to_give()
    {
        var totals = Totals(
            Unit with { At = Old(5).At, Status = "OUT", Carried = Nothing with { Nonspin = 9 } },
            Unit with { PowerMw = 130, BasePointMw = 75, Carried = Nothing with { Rrs = 9, RegUp = 5 } },
            Load with { Qse = Unit.Qse });

        Assert.Equal((Unit.At, 0, 0, 0), (totals[0].At, totals[0].RrsGenerationMw, totals[0].UndeployedRegUpMw, totals[0].IncreaseWithCurveMw));
        Assert.Equal(0, totals[2].NonspinOffLineMw);
    }

    [Fact]
    public void A_load_that_draws_under_its_Base_Point_has_used_some_of_its_Reg_Up() => Assert.True(
        Totals(Unit, Load with { Kind = ResourceKind.ControllableLoad, BasePointMw = 10, Carried = Nothing with { RegUp = 5, RegDown = 5 } })[0]
            is { UndeployedRegUpMw: 3, UndeployedRegDownMw: 5 });

    private static List<CapacityTotals> Totals(params List<ScedRow> rows)
    {
        var monitor = new CapacityMonitor();
        rows.ForEach(monitor.Add);
        return [.. monitor.Totals()];
    }
}
