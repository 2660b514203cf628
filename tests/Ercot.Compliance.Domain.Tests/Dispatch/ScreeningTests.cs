using Ercot.Compliance.Domain.Dispatch;
using static Ercot.Compliance.Domain.Tests.Dispatch.Runs;

namespace Ercot.Compliance.Domain.Tests.Dispatch;

public class ScreeningTests
{
    [Theory]
    [InlineData(5, 0)]
    [InlineData(15, 40)]
    public void Output_answers_to_the_Base_Point_before_it_unless_that_is_stale(int minutesLater, int errorMw) =>
        Assert.Equal(errorMw, Estimate(New(), New(minutesLater) with { BasePointMw = 100 }).LargestErrorMw);

    [Fact]
    public void Output_may_be_anywhere_on_the_way_to_an_extra_run() => Assert.Equal(
        0, Estimate(New(), New(3) with { BasePointMw = 100 }, New(5) with { PowerMw = 75 }).LargestErrorMw);

    [Theory]
    [InlineData(70, 0)]
    [InlineData(72, 2)]
    [InlineData(57, 3)]
    public void Regulation_that_it_carried_is_no_error(int powerMw, int errorMw) =>
        Assert.Equal(errorMw, Estimate(New() with { PowerMw = powerMw, Carried = Nothing with { RegUp = 10 } }).LargestErrorMw);

    [Theory]
    [InlineData(true, 0, 2.999, 1)]
    [InlineData(true, 0, 3, 0)]
    [InlineData(true, -200, -205.999, 1)]
    [InlineData(true, -200, -206, 0)]
    [InlineData(false, 60, 67.999, 1)]
    [InlineData(false, 60, 68, 0)]
    public void A_run_is_within_when_its_error_is_under_the_mark_of_its_kind(
        bool storage, int basePointMw, double powerMw, int within) => Assert.Equal(
        within,
        Estimate(New() with
        {
            Kind = storage ? ResourceKind.Storage : ResourceKind.Generation,
            BasePointMw = basePointMw,
            PowerMw = (decimal)powerMw,
        }).Within);

    [Fact]
    public void Tests_starts_outages_and_Base_Points_under_LSL_are_left_out()
    {
        var estimate = Estimate(
            New(), New(15) with { Status = "ONTEST", PowerMw = 0 }, New(30) with { Status = "STARTUP" }, New(45) with { Status = "OUT" },
            New(60) with { BasePointMw = 19 }, New(75) with { PowerMw = null });

        Assert.Equal((6, 1, 4, 1, 0), (estimate.Runs, estimate.LeftOutOnTest, estimate.LeftOutOther, estimate.Scored, estimate.LargestErrorMw));
        Assert.Equal(("screening estimate", Indication.NotAssessed), (estimate.Label, estimate.Indication));
    }

    [Fact]
    public void Wind_is_scored_only_when_curtailed_and_only_for_too_much()
    {
        var estimate = Estimate(
            new[] { (124, 50), (123, 50), (50, 54) }
                .Select((mw, i) => New(15 * i) with { Intermittent = true, BasePointMw = mw.Item1, PowerMw = mw.Item2 }));

        Assert.Equal((2, 1, 95), (estimate.Scored, estimate.Within, estimate.RequiredPercent));
    }

    [Theory]
    [InlineData(3, false)]
    [InlineData(4, true)]
    public void A_month_looks_within_at_85_percent(int misses, bool closer) => Assert.Equal(
        closer ? Indication.LookCloser : Indication.LooksWithin,
        Estimate(Enumerable.Range(0, 20).Select(i => New(5 * i) with { PowerMw = i < misses ? 90 : 60 })).Indication);

    [Theory]
    [InlineData("10", "0", "10% or 0 MW", 0)]
    [InlineData("10.5", "0", "10.5% or 0 MW", 1)]
    [InlineData("1", "6.4", "1% or 6 MW", 0)]
    [InlineData("1", "6.5", "1% or 6.5 MW", 1)]
    [InlineData("100", "100", "20% or 20 MW", 1)]
    public void The_rulebook_sets_the_marks_to_the_half_step_below(string percent, string mw, string mark, int within)
    {
        var posted = RulebookYaml.Parse(
            $$"""
            name: posted
            extends: nodal
            parameters:
              gredp-percent: { value: {{percent}}, unit: percent }
              gredp-mw: { value: {{mw}}, unit: MW }
            """,
            "posted.yaml");

        var estimate = Assert.Single(DispatchReview.OfFiles(Days(New() with { PowerMw = 66 }), new(posted)).Screening);

        Assert.Equal((mark, within), (estimate.MarkInWords(), estimate.Within));
        Assert.Equal("8% or 8 MW (unconfirmed)", Estimate(New()).MarkInWords());
    }

    [Fact]
    public void Packed_runs_come_back_as_they_were()
    {
        List<ScreenedRun> runs =
            [new(21_000, uint.MaxValue, RunUse.Curtailed, -5, 1_000_000_000, 3, 0), new(89_999_999, 7, RunUse.OnTest, 1, -2, 0, 4)];

        Assert.Equal(runs, ScreenedRun.Unpack(ScreenedRun.Pack(runs)));
    }

    [Theory]
    [InlineData(239, 0)]
    [InlineData(240, 40)]
    public void A_Base_Point_must_be_reached_in_four_minutes(int seconds, int errorMw) => Assert.Equal(
        errorMw, Estimate(New(), New(1) with { BasePointMw = 100 }, New() with { At = New(1).At + Duration.FromSeconds(seconds) }).LargestErrorMw);

    [Theory]
    [InlineData(480, 0)]
    [InlineData(481, 40)]
    public void A_Base_Point_is_stale_after_eight_minutes(int seconds, int errorMw) =>
        Assert.Equal(errorMw, Estimate(New(), New() with { At = New().At + Duration.FromSeconds(seconds), BasePointMw = 100 }).LargestErrorMw);

    [Theory]
    [InlineData(false, 53, 0)]
    [InlineData(false, 64, 1)]
    [InlineData(true, 67, 0)]
    [InlineData(true, 56, 1)]
    public void Reg_Down_lowers_a_generators_output_and_raises_a_loads_consumption(bool load, int powerMw, int errorMw) => Assert.Equal(
        errorMw,
        Estimate(New() with
        {
            Kind = load ? ResourceKind.ControllableLoad : ResourceKind.Generation,
            PowerMw = powerMw,
            Carried = Nothing with { RegUp = 3, RegDown = 7 },
        }).LargestErrorMw);

    [Fact]
    public void A_Base_Point_at_LSL_is_scored() => Assert.Equal(1, Estimate(New() with { BasePointMw = 20 }).Scored);

    [Fact]
    public void Without_a_Base_Point_there_is_no_estimate_and_without_a_scored_run_no_figures()
    {
        Assert.Empty(Review(New() with { BasePointMw = null }).Screening);
        Assert.True(Estimate(New() with { Status = "ONTEST" }) is { WithinPercent: null, MeanErrorMw: null, LargestErrorMw: null });
    }

    [Theory]
    [InlineData(11, false)]
    [InlineData(12, true)]
    public void An_indication_takes_twelve_scored_runs(int runs, bool assessed) => Assert.Equal(
        assessed ? Indication.LooksWithin : Indication.NotAssessed, Estimate(Enumerable.Range(0, runs).Select(i => New(5 * i))).Indication);

    [Fact]
    public void A_month_adds_up_its_days()
    {
        ScedRow[] day = [New() with { PowerMw = 62 }, New(15) with { Status = "ONTEST" }];
        ScedRow[] next = [.. day, New(30) with { PowerMw = 71 }, New(45) with { PowerMw = 61 }];
        var estimate = Estimate([.. day, .. next.Select(row => row with { At = row.At + Duration.FromDays(1), OperatingDay = Day("2026-05-07") })]);

        Assert.Equal((6, 2, 4, 3, 75), (estimate.Runs, estimate.LeftOutOnTest, estimate.Scored, estimate.Within, estimate.WithinPercent));
        Assert.Equal((4, 11), (estimate.MeanErrorMw, estimate.LargestErrorMw));
    }

    [Theory]
    [InlineData("storage", "3% or 3 MW")]
    [InlineData("load", "8% or 8 MW")]
    [InlineData("dc-tie", "8% or 8 MW")]
    public void In_a_ledger_the_registered_kind_sets_the_mark(string kind, string mark) =>
        Assert.Equal(mark, Plans.Registered(Names.Find<ResourceKind>(kind)!.Value).Against(Days(New())).Screening.Single().Mark);

    [Fact]
    public void Wind_curtailed_to_zero_is_within_with_no_output() =>
        Assert.True(Estimate(New() with { Intermittent = true, LslMw = 0, BasePointMw = 0, PowerMw = 0 }) is { Within: 1, Mark: "8%" });

    [Fact]
    public void A_days_errors_are_kept_in_half_steps_from_the_smallest() => Assert.Equal(
        "0:0:1 6:10:2", Days(New() with { PowerMw = 63 }, New(15), New(30) with { PowerMw = 57 })[0].Screening?.Spread);

    [Theory]
    [InlineData(10, 0)]
    [InlineData(53, 3)]
    public void Curtailed_wind_has_an_error_only_above_its_Base_Point(int powerMw, int errorMw) =>
        Assert.Equal(errorMw, Estimate(New() with { Intermittent = true, BasePointMw = 50, PowerMw = powerMw }).LargestErrorMw);

    private static ScreeningEstimate Estimate(params IEnumerable<ScedRow> rows) => Assert.Single(Review(rows).Screening);
}
