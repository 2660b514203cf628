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
    }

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

    private static List<CapacityTotals> Totals(params List<ScedRow> rows)
    {
        var monitor = new CapacityMonitor();
        rows.ForEach(monitor.Add);
        return [.. monitor.Totals()];
    }

    private static List<RegulationMean> Means(params List<ScedRow> rows)
    {
        var regulation = new ProvidedRegulation();
        rows.ForEach(regulation.Add);
        return [.. regulation.Means()];
    }
}
