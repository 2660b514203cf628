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

    private static IReadOnlyList<DispatchFinding> Findings(string rulebook, ProductMw carried, params Fact[] facts)
    {
        var days = Days(New() with { Carried = carried });
        var resource = Resource.From(new([days[0].Listing(), .. facts], HourMarks.None), BuiltInRulebooks.Find(rulebook)!)!;
        return DispatchReview.OfLedger(days, [resource]).Findings;
    }
}
