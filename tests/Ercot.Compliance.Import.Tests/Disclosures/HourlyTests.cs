using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Domain.Facts;
using static Ercot.Compliance.Import.Tests.Disclosures.Disclosed;

namespace Ercot.Compliance.Import.Tests.Disclosures;

public class HourlyTests
{
    private const string Dam = "Delivery Date,Hour Ending,Resource Name,RRS Awarded\n";
    private const string Supply = "qse,operating_day,hour_ending,reg_up_mw\n";

    [Fact]
    public void Awards_of_a_load_are_added_up_by_product_and_an_empty_one_is_none()
    {
        var day = Assert.Single(Days(
            "Delivery Date,Hour Ending,Load Resource Name,RegUp Awarded,RegUp MCPC,RRSFFR Awarded,RRSUFR Awarded,ECRSSD Awarded,ECRSMD Awarded\n"
            + "07/09/2026,1,LD1,,.38,1,2.6,.5,4"));

        Assert.Equal((Disclosure.ErcotDam, ResourceKind.Load, null, "reg-up 0, rrs 3.6, ecrs 4.5"), (day.Disclosure, day.Kind, day.Qse, day.Held()));
    }

    [Theory]
    [InlineData("11/02/2025", "1 2 3 25", "0 1 2 24")]
    [InlineData("11/02/2025", "01:00 02:00 02:00 03:00 24:00", "0 1 2 3 24")]
    [InlineData("11/02/2025", "2 2", "1 2")]
    [InlineData("03/09/2025", "1 2 4 24", "0 1 2 22")]
    [InlineData("03/09/2025", "1 2 3 23", "0 1 2 22")]
    public void The_days_when_clocks_change_may_be_counted_either_way(string date, string endings, string hours) => Assert.Equal(
        hours,
        string.Join(' ', Days(Dam + string.Join('\n', endings.Split(' ').Select((ending, i) => $"{date},{ending},U,{i}")))[0].Holdings
            .Select(holding => holding.FirstHour)));

    [Theory]
    [InlineData("07/09/2026,25,U,1", "line 2, column hour_ending, value \"25\": 2026-07-09 has no hour ending 25.")]
    [InlineData("03/09/2025,3,U,1\n03/09/2025,24,U,1", "line 2, column hour_ending, value \"3\": 2025-03-09 has no hour ending 3.")]
    [InlineData("07/09/2026,2,U,1\n07/09/2026,2,U,3", "line 3: U has other values for 2026-07-09 hour ending 2")]
    public void An_hour_that_cannot_be_is_refused(string rows, string refusal) => Assert.Contains(refusal, Read(Dam + rows).Refusal());

    [Fact]
    public void The_long_day_is_placed_when_its_rows_run_backward() => Assert.Equal(
        [1, 2, 3, 4],
        Days(Supply + "Q,2024-11-03,3,4\nQ,2024-11-03,2,3\nQ,2024-11-03,2,2\nQ,2024-11-03,1,1")[0].Holdings.Select(held => held.MostMw));

    [Theory]
    [InlineData("1 2 25 3")]
    [InlineData("2 1 2")]
    public void A_long_day_that_could_be_read_two_ways_is_refused(string endings) => Assert.Contains(
        "column hour_ending", Read(Supply + string.Join('\n', endings.Split(' ').Select(ending => $"Q,2024-11-03,{ending},1"))).Refusal());

    [Fact]
    public void A_COP_needs_a_status_and_each_responsibility_in_every_hour()
    {
        var finding = Assert.Single(Review(Cop("U1", 5).Replace("03:00,ON,5", "03:00,,").Replace("05/06/2024,QONE,U1,24:00,ON,5,0\n", "")).Findings);

        Assert.Equal((DispatchCheck.CopIncomplete, 2, 4), (finding.Check, finding.Count, finding.Line));
        Assert.Equal("The COP lacks a status and Reg-Up for 2024-05-06 hour ending 3.", finding.Explanation);
    }

    [Theory]
    [InlineData(6, 6 * 24)]
    [InlineData(7, 7 * 24)]
    public void A_COP_must_cover_seven_days_when_the_first_is_named(int firstDay, int missingHours) =>
        Assert.Equal(
            missingHours, Assert.Single(DispatchReview.OfFiles(Days(Cop("U1", 5)), Scope with { PlanFrom = new(2024, 5, firstDay) }).Findings).Count);

    [Fact]
    public void The_plans_of_a_QSE_must_add_up_to_its_supply_responsibility()
    {
        var finding = Assert.Single(Review(Cop("U1", 5), Cop("U2", 7), Supply + "qone,2024-05-06,1,12\nqone,2024-05-06,2,15").Findings);

        Assert.Equal((null, "QONE", DispatchCheck.SupplyDiffers, 1, 3),
            (finding.Resource, finding.Qse, finding.Check, finding.Count, finding.LargestMw));
    }

    [Theory]
    [InlineData("2024", "Ancillary Service REGUP", 1)]
    [InlineData("2026", "AS Awards REGUP", 0)]
    public void A_telemetered_responsibility_must_equal_the_COP_but_an_award_need_not(string year, string column, int findings)
    {
        var sced = $"SCED Time Stamp,QSE,Resource Name,Telemetered Resource Status,Resource Type,{column}\n"
            + "05/06/2024 00:00:10,QONE,u1,ONREG,HYDRO,5\n05/06/2024 01:00:10,QONE,u1,ONREG,HYDRO,5\n05/06/2024 01:15:10,QONE,u1,ONREG,HYDRO,2";

        Assert.Equal(
            Enumerable.Repeat("In 2024-05-06 hour ending 2 it had a telemetered Reg-Up responsibility of 2 MW; its COP has 5 MW.", findings),
            Review(Cop("U1", 5).Replace("2024", year), sced.Replace("2024", year)).Findings.Select(finding => finding.Explanation));
    }

    private static ReviewScope Scope => new(Domain.Rulebooks.BuiltInRulebooks.Default);

    private static DispatchReview Review(params string[] files) => DispatchReview.OfFiles(Days(files), Scope);

    private static string Cop(string resource, int regUpMw) => "Delivery Date,QSE Name,Resource Name,Hour Ending,Status,Reg Up,NSPIN\n"
        + string.Concat(Enumerable.Range(1, 24).Select(hour => $"05/06/2024,QONE,{resource},{hour:00}:00,ON,{regUpMw},0\n"));
}
