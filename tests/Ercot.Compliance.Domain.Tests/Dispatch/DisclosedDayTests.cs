using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Domain.Telemetry;
using static Ercot.Compliance.Domain.Tests.Dispatch.Plans;
using static Ercot.Compliance.Domain.Tests.Dispatch.Runs;

namespace Ercot.Compliance.Domain.Tests.Dispatch;

/// <summary>What is kept of a day's rows, and how a repeat is told from a conflict.</summary>
public sealed class DisclosedDayTests
{
    [Fact]
    public void A_run_given_again_is_a_repeat_even_in_a_later_file_and_is_counted_once()
    {
        List<ScedRow> told = [];
        var days = new DisclosedDays { Observer = told.Add };
        ScedRow[] rows = [Old(10), Old(), Old(5)];

        Assert.All(rows, row => Assert.Equal(Admission.New, days.Add(row)));
        Assert.Equal(Admission.Repeat, days.Add(Old(10) with { Status = "on", PowerMw = 60.0004m }));
        days.EndFile();
        days.EndFile();
        Assert.All(rows, row => Assert.Equal(Admission.Repeat, days.Add(row with { Source = new("other.csv", 2) })));
        days.EndFile();

        Assert.Equal(rows, told);
        Assert.True(days.Settle() is ([{ Rows: 3, Screening.Scored: 3 }], []));
        Assert.Single(days.Settle().Days);
    }

    [Fact]
    public void A_run_that_differs_in_any_value_read_is_a_conflict()
    {
        var row = Old();
        ScedRow[] others =
        [
            row with { Qse = "QTWO" }, row with { Qse = null }, row with { Status = "NO" }, row with { Kind = ResourceKind.Storage },
            row with { Intermittent = true }, row with { PowerMw = 60.0005m }, row with { BasePointMw = null }, row with { HslMw = 0 },
            row with { LslMw = 0 }, row with { RrsDeployed = false }, row with { RrsDeployed = true }, row with { RampUpMwPerMinute = 0 },
            row with { RampDownMwPerMinute = 0 }, row with { EmergencyRampMwPerMinute = 0 }, row with { Carried = Nothing with { Ecrs = null } },
            row with { Published = new(1, null, null, null) }, row with { Published = new(null, 1, null, null) },
            row with { Published = new(null, null, 1, null) }, row with { Published = new(null, null, null, 1) },
        ];
        var days = new DisclosedDays();
        days.Add(row);

        Assert.All(others, other => Assert.Equal(Admission.Conflict, days.Add(other)));
        Assert.Distinct(others.Select(other => Days(other)[0].Fingerprint));
    }

    [Fact]
    public void An_hourly_row_given_again_is_a_repeat_or_a_conflict()
    {
        var (days, hour) = (new DisclosedDays(), OperatingHour.Containing(At(OldDay)));
        HourlyRow[] rows = [Row, Row, Row with { Status = "OFF" }, Row with { Mw = Nothing with { RegUp = 1 } }];

        Assert.Equal(
            [Admission.New, Admission.Repeat, Admission.Conflict, Admission.Conflict],
            rows.Select(row => days.Add(Disclosure.ErcotDam, "UNIT_1", hour, row with { Source = new("dam.csv", 2) })).ToList());
        Assert.True(days.Settle().Days is [{ Rows: 1, Findings: [], Assessed.Count: 0 }]);
    }

    [Fact]
    public void Hours_in_a_row_with_the_same_bounds_are_one_holding()
    {
        (int Minute, decimal Mw)[] runs = [(0, 5), (60, 5), (120, 7), (125, 5), (130, 6), (240, 5)];

        Assert.Equal(
            [new(Product.Rrs, 0, 2, 5, 5), new(Product.Rrs, 2, 1, 5, 7), new Holding(Product.Rrs, 4, 1, 5, 5)],
            Days(runs.Select(run => Old(run.Minute) with { Carried = new(null, null, run.Mw, null, null) }))[0].Holdings);
    }

    [Fact]
    public void On_the_long_day_each_product_keeps_its_own_25_hours() => Assert.Equal(
        Products.All.Select(product => new Holding(product, 0, 25, 0, 0)), Cop("2024-11-03").Holdings);

    [Fact]
    public void A_day_has_the_last_QSE_named_and_the_most_particular_kind()
    {
        var load = Old() with { Kind = ResourceKind.Load };
        var day = Days(
            load with { At = Old(5).At, Qse = "QTWO", Kind = ResourceKind.ControllableLoad }, load, load with { At = Old(10).At, Qse = null })[0];

        Assert.Equal(new("UNIT_1", Day(OldDay), ResourceKind.ControllableLoad, "QTWO", Day(OldDay)), day.Listing());
        Assert.Null(Dam(qse: null).Listing().QseNamedOn);
    }

    [Fact]
    public void The_same_rows_are_known_under_another_version_of_the_checks()
    {
        var day = Days(Old())[0];

        Assert.Matches("^ercot-sced/2024-05-06: 1 row with fingerprint [0-9a-f]{16}-v1$", day.Describe());
        Assert.True(day.HasRowsOf(day with { Fingerprint = day.Fingerprint + "0" }));
        Assert.False(day.HasRowsOf(Days(Old(5))[0]));
    }

    [Theory]
    [InlineData("ONCLR", true, true)]
    [InlineData("ONRGL", true, true)]
    [InlineData("ONRRCLR", true, true)]
    [InlineData("ONL", true, false)]
    [InlineData("ONRL", true, false)]
    [InlineData("OUTL", true, false)]
    [InlineData("ON", false, false)]
    public void A_status_can_show_that_a_Resource_is_a_load(string status, bool load, bool controllable) =>
        Assert.Equal((load, controllable), (Statuses.IsOfLoad(status), Statuses.IsOfControllableLoad(status)));

    [Fact]
    public void A_day_keeps_its_findings_by_product_and_hour_and_counts_only_the_checks_that_it_made()
    {
        var high = Old() with { Published = new(null, null, 55, 50), Carried = new(null, null, 5, null, null) };
        var day = Days(high with { At = Old(60).At }, high, high with { At = Old(120).At, BasePointMw = 0 })[0];

        Assert.Equal([Old(120).At, Old().At, Old(60).At], day.Findings.Select(finding => finding.First));
        Assert.Equal([new(DispatchCheck.BasePointOutside, 3)], day.Assessed.ToList());
    }
}
