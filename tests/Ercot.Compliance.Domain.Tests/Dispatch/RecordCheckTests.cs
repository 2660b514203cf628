using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Domain.Regulation;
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

    private static ScedRow Above(ScedRow row) => row with { Published = new(null, null, 55, 50) };

    private static IReadOnlyList<DispatchFinding> Findings(string rulebook, ProductMw carried, params Fact[] facts)
    {
        var days = Days(New() with { Carried = carried });
        var resource = Resource.From(new([days[0].Listing(), .. facts], HourMarks.None), BuiltInRulebooks.Find(rulebook)!)!;
        return DispatchReview.OfLedger(days, [resource], new(resource.Rulebook)).Findings;
    }
}
