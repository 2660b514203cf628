using Ercot.Compliance.Domain.Dispatch;
using static Ercot.Compliance.Domain.Tests.Dispatch.Plans;
using static Ercot.Compliance.Domain.Tests.Dispatch.Runs;

namespace Ercot.Compliance.Domain.Tests.Dispatch;

public class RecordCheckTests
{
    [Theory]
    [InlineData("nodal", 0)]
    [InlineData("nodal-2026", 1)]
    public void ECRS_needs_a_qualification_only_under_a_rulebook_that_has_it(string rulebook, int findings) =>
        Assert.Equal(findings, Findings(rulebook, Nothing with { Ecrs = 5 }).Count);

    [Theory]
    [InlineData(0, 2)]
    [InlineData(1, 0)]
    public void One_qualification_covers_both_directions_until_it_is_lost(int disqualifiedAtMinute, int findings) => Assert.Equal(
        findings,
        Findings(
            "nodal", Nothing with { RegUp = 5, RegDown = 5 },
            new ResourceEvent(Old().At, EventName.TestPassed, Service.Regulation),
            new ResourceEvent(New(disqualifiedAtMinute).At, EventName.Disqualified, Service.Regulation)).Count);

    [Theory]
    [InlineData("nodal", "8.1.2.2.1(2)")]
    [InlineData("nodal-2026", "8.1.1.1(1)")]
    public void A_finding_cites_the_rulebook_or_the_text_of_its_market_design(string rulebook, string paragraph)
    {
        Assert.Equal(paragraph, Assert.Single(Findings(rulebook, Nothing with { Rrs = 5 })).Rule);
        Assert.Equal(["6.5.7.4 (draft)", "6.5.7.4"], new[] { Old(), New() }.Select(row => Assert.Single(Review(Above(row)).Findings).Rule));
    }

    [Theory]
    [InlineData("QONE", "base-point-outside 1 at 0, no-qualification 1 at 0")]
    [InlineData("QTWO", "no-qualification 1 at 180")]
    [InlineData(QseParts.Shared, "hdl-differs 2 at 0, no-qualification 1 at 60")]
    public void On_the_day_of_a_move_a_QSE_gets_only_what_lies_in_its_own_hours(string qse, string findings)
    {
        var run = New() with { Carried = Nothing with { Nonspin = 5 } };
        var ramping = Above(run) with { RampUpMwPerMinute = 1 };
        var days = Days(ramping, run with { At = New(70).At }, ramping with { At = New(185).At, Qse = "QTWO", BasePointMw = 55 });
        var move = new ResourceEvent(New(90).At, EventName.QseChanged, null) { Qse = "QTWO" };
        var resource = Resource.From(new([days[0].Listing() with { Qse = "QONE" }, move], HourMarks.None), BuiltInRulebooks.Default)!;

        var review = DispatchReview.OfLedger(days, [resource], new(resource.Rulebook, qse));

        Assert.Equal(
            findings, string.Join(", ", review.Findings.Select(row => $"{row.Check.Name()} {row.Count} at {(row.First - run.At).TotalMinutes}")));
        Assert.Equal((qse == QseParts.Shared ? (1, 3) : (0, 0), 1), ((review.Screening.Count, review.ScedRows), review.Services.Single().Hours));
    }

    [Theory]
    [InlineData("rrs", "00:59", 1)]
    [InlineData("rrs", "01:00", 0)]
    [InlineData("rrs", "02:30", 0)]
    [InlineData("rrs", "02:31", 1)]
    [InlineData("nonspin", "02:00", 1)]
    public void An_RRS_deployment_earlier_in_the_hour_or_in_the_one_before_clears_a_Base_Point_above_HDL(string service, string at, int flagged)
    {
        var unit = Registered().Deploys("2024-01-01").With(new Deployment(At($"{OldDay} {at}"), Names.Find<Service>(service)!.Value));

        Assert.Equal(flagged, Flagged(Nothing with { Rrs = 5 }));
        Assert.Equal(1, Flagged(Nothing));

        int Flagged(ProductMw carried) =>
            unit.Against(Days(Above(Old(150)) with { Carried = carried })).Tally(DispatchCheck.BasePointOutside).Flagged;
    }

    [Fact]
    public void An_hour_both_awarded_and_carried_counts_once_and_a_plan_not_at_all() => Assert.Equal(
        (1, 1),
        Registered().Against([Dam(), Cop(rrsMw: 5), .. Days(Old() with { Carried = Nothing with { Rrs = 5 } })])
            .Tally(DispatchCheck.NoQualification));

    [Fact]
    public void A_finding_says_how_the_service_was_held()
    {
        Assert.Contains("it was awarded day-ahead 5 MW of RRS", Registered().Against(Dam()).Findings.Single().Explanation);
        Assert.Contains("it was awarded 5 MW of RRS", Findings("nodal", Nothing with { Rrs = 5 }).Single().Explanation);
    }

    [Theory]
    [InlineData("qone", "QTWO", 0)]
    [InlineData("QTWO", "QONE", 1)]
    [InlineData(null, "QTWO", 1)]
    public void The_real_time_file_has_the_last_word_on_the_QSE(string? sced, string dam, int flagged) =>
        Assert.Equal((1, flagged), Registered().Against([Dam(qse: dam), .. Days(Old() with { Qse = sced })]).Tally(DispatchCheck.QseDiffers));

    private static ScedRow Above(ScedRow row) => row with { Published = new(null, null, 55, 50) };

    private static IReadOnlyList<DispatchFinding> Findings(string rulebook, ProductMw carried, params Fact[] facts)
    {
        var days = Days(New() with { Carried = carried });
        var resource = Resource.From(new([days[0].Listing(), .. facts], HourMarks.None), BuiltInRulebooks.Find(rulebook)!)!;
        return DispatchReview.OfLedger(days, [resource], new(resource.Rulebook)).Findings;
    }
}
