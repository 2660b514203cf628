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

    private static ScreeningEstimate Estimate(params IEnumerable<ScedRow> rows) => Assert.Single(Review(rows).Screening);
}
