using Ercot.Compliance.Domain.Dispatch;
using static Ercot.Compliance.Domain.Tests.Dispatch.Plans;
using static Ercot.Compliance.Domain.Tests.Dispatch.Runs;

namespace Ercot.Compliance.Domain.Tests.Dispatch;

public sealed class CopTests
{
    private const DispatchCheck Incomplete = DispatchCheck.CopIncomplete;

    [Theory]
    [InlineData("2024-03-10", 23)]
    [InlineData("2024-05-06", 24)]
    [InlineData("2024-11-03", 25)]
    public void A_COP_needs_a_row_for_every_hour_of_the_day(string day, int hours)
    {
        var review = Audit(Hourly(Disclosure.ErcotCop, "UNIT_1", day, hour => hour < hours - 1 ? Row : null));

        Assert.Equal(((hours, 0), (hours, 1)), (Audit(Cop(day)).Tally(Incomplete), review.Tally(Incomplete)));
        Assert.Equal($"The COP lacks a row for {day} hour ending 24.", Assert.Single(review.Findings).Explanation);
    }

    [Fact]
    public void An_empty_cell_is_flagged_at_its_line()
    {
        var finding = Assert.Single(
            Audit(Hourly(Disclosure.ErcotCop, "UNIT_1", OldDay, hour => hour == 5 ? Row with { Lacks = "a status" } : Row)).Findings);

        Assert.Equal(("The COP lacks a status for 2024-05-06 hour ending 6.", 7), (finding.Explanation, finding.Line));
    }

    [Theory]
    [InlineData("2024-05-06", "2024-05-05", 0)]
    [InlineData("2024-05-06", "2024-05-07", 24)]
    [InlineData("2024-05-06", "2024-05-12", 24)]
    [InlineData("2024-05-06", "2024-05-13", 0)]
    [InlineData("2024-05-31", "2024-06-01", 0)]
    public void A_day_is_missing_when_a_plan_of_the_six_days_before_in_its_month_had_to_reach_it(string planned, string atHand, int hours) =>
        Assert.Equal(hours, Audit(Cop(planned), Supply(atHand)).Tally(Incomplete).Flagged);

    [Fact]
    public void Only_a_plan_of_its_own_QSE_shows_that_the_day_was_imported()
    {
        Assert.Equal(24, Missing(Cop("2024-05-07", name: "UNIT_2")));
        Assert.Equal(0, Missing(Cop("2024-05-07", name: "UNIT_2", qse: "QTWO")));
        Assert.Equal(0, Missing(Dam("2024-05-07")));

        static int Missing(DisclosedDay other) => Audit(Cop(), other).Tally(Incomplete).Flagged;
    }

    [Fact]
    public void A_day_that_another_QSE_planned_is_not_missing() =>
        Assert.Empty(Audit(Cop(), Supply("2024-05-07"), Cop("2024-05-07", qse: "QTWO")).Findings);

    [Theory]
    [InlineData("2024-05-07 23:59", 0)]
    [InlineData("2024-05-08 00:00", 24)]
    public void No_plan_is_owed_for_the_day_of_a_retirement_or_a_move(string at, int hours) => Assert.All(
        [Registered().Retires(at), Registered().Moves(at), MovedBack(at)],
        unit => Assert.Equal(hours, unit.Against(Cop(), Supply("2024-05-07")).Tally(Incomplete).Flagged));

    [Fact]
    public void Seven_days_are_required_from_the_day_asked_for()
    {
        var finding = Assert.Single(From("2024-05-06", Cop(), Cop("2024-05-07"), Cop("2024-05-09")));

        Assert.Equal((4 * 24, At("2024-05-08"), At("2024-05-12 23:00")), (finding.Count, finding.First, finding.Last));
        Assert.Equal("2024-05-07.csv", finding.File);
        Assert.Equal("2024-05-06.csv", Assert.Single(From("2024-05-05", Cop(), Cop("2024-05-07"))).File);
        Assert.Empty(From("2024-05-06", Dam()));

        static IReadOnlyList<DispatchFinding> From(string first, params DisclosedDay[] days) =>
            DispatchReview.OfFiles(days, new(BuiltInRulebooks.Default, PlanFrom: Day(first))).Findings;
    }

    [Theory]
    [InlineData(9.9, 10.1, null, null)]
    [InlineData(10, 10.101, "10.101", 0.101)]
    [InlineData(9.899, 10, "9.899", 0.101)]
    [InlineData(7, 12, "7", 3.0)]
    [InlineData(8, 13, "13", 3.0)]
    public void Every_responsibility_telemetered_in_an_hour_must_be_that_of_the_COP(decimal first, decimal second, string? said, double? offMw)
    {
        var review = Audit([Cop(rrsMw: 10), Dam(), .. Days(Old() with { Carried = Rrs(first) }, Old(55) with { Carried = Rrs(second) })]);
        var finding = review.Findings.SingleOrDefault();

        Assert.Equal((5, (decimal?)offMw), (review.Tally(DispatchCheck.CopDiffers).Assessed, finding?.LargestMw));
        Assert.Equal(said is null ? null : $"{said} MW; its COP has 10 MW.", finding?.Explanation.Split("RRS responsibility of ")[1]);
    }

    [Fact]
    public void A_responsibility_that_the_COP_leaves_empty_is_not_compared() => Assert.Equal(
        (4, 0), Audit([Cop(rrsMw: null), .. Days(Old() with { Carried = Rrs(5) })]).Tally(DispatchCheck.CopDiffers));

    [Fact]
    public void Under_co_optimisation_a_COP_is_checked_only_for_completeness() => Assert.Equal(
        [Incomplete],
        Audit(Cop(NewDay, 10), Supply(NewDay, 5), Days(New() with { Carried = Rrs(5) })[0]).Checks
            .Where(row => row.Assessed > 0).Select(row => row.Check));

    [Theory]
    [InlineData(14.899, 1)]
    [InlineData(14.9, 0)]
    [InlineData(15.1, 0)]
    [InlineData(15.101, 1)]
    public void A_QSEs_plans_must_add_up_to_its_supply_responsibility(decimal owed, int flagged)
    {
        var review = Audit(Cop(rrsMw: 10), Cop(rrsMw: 5, name: "UNIT_2"), Cop(rrsMw: 7, name: "UNIT_3", qse: "QTWO"), Supply(rrsMw: owed));

        Assert.Equal((1, flagged), review.Tally(DispatchCheck.SupplyDiffers));
        Assert.All(review.Findings, finding => Assert.True(finding is { Resource: null, Qse: "QONE", Product: Product.Rrs, LargestMw: 0.101m }));
    }

    [Fact]
    public void Without_every_plans_figure_the_supply_is_not_assessed() => Assert.All(
        [Audit(Supply(rrsMw: 5)), Audit(Cop(rrsMw: 1), Cop(rrsMw: null, name: "UNIT_2"), Supply(rrsMw: 5))],
        review => Assert.Equal((0, 0), review.Tally(DispatchCheck.SupplyDiffers)));

    [Theory]
    [InlineData("unit_1", 1)]
    [InlineData("UNIT_2", 0)]
    public void A_QSEs_shortfall_shows_with_each_Resource_in_that_days_COP(string resource, int findings)
    {
        DisclosedDay[] days = [Cop(), Dam(name: "UNIT_2"), Cop("2024-06-06", name: "UNIT_2"), Supply(rrsMw: 5)];
        var review = DispatchReview.OfFiles(days, new(BuiltInRulebooks.Default) { Resource = resource });

        Assert.Equal((findings, 1), (review.Findings.Count, review.Resources));
    }

    [Fact]
    public void A_ledger_checks_the_supply_too() =>
        Assert.Equal((1, 1), Registered().Against(Cop(), Supply(rrsMw: 5)).Tally(DispatchCheck.SupplyDiffers));

    private static History MovedBack(string left) =>
        Registered().Moves(left).With(new ResourceEvent(At("2024-06-01"), EventName.QseChanged, null) { Qse = "QONE" });

    private static ProductMw Rrs(decimal mw) => Nothing with { Rrs = mw };
}
