using System.Text.Json;
using Ercot.Compliance.Domain.Dispatch;
using static Ercot.Compliance.Domain.Tests.Dispatch.Runs;

namespace Ercot.Compliance.Domain.Tests.Dispatch;

public class RunCheckTests
{
    [Theory]
    [InlineData(124.9, 0)]
    [InlineData(125.1000004, 0)]
    [InlineData(125.101, 1)]
    [InlineData(124.899, 1)]
    public void A_limit_agrees_to_a_tenth_of_a_MW(double published, int flagged) => Assert.Equal(
        new(DispatchCheck.HaslDiffers, "6.5.7.2 (draft)", "run", 1, flagged, null),
        Review(Old() with { Published = new((decimal)published, null, null, null) }).Checks[0]);

    [Theory]
    [InlineData("ON", 70.1, null, false)]
    [InlineData("ON", 70.2, null, true)]
    [InlineData("ON", 49.8, null, true)]
    [InlineData("ONTEST", 90, null, false)]
    [InlineData("OFF", 0, null, false)]
    [InlineData("OFFL", 0, null, false)]
    [InlineData("NA", 0, null, false)]
    [InlineData("ON", 90, true, false)]
    [InlineData("ON", 90, false, true)]
    [InlineData("ON", 40, true, true)]
    public void A_Base_Point_must_observe_its_limits(string status, double basePoint, bool? rrsDeployed, bool flagged) => Assert.Equal(
        flagged ? [DispatchCheck.BasePointOutside] : [],
        Review(Old() with { Status = status, BasePointMw = (decimal)basePoint, RrsDeployed = rrsDeployed, Published = new(null, null, 70, 50) })
            .Findings.Select(finding => finding.Check));

    [Theory]
    [InlineData("ON", true)]
    [InlineData("ONOS", true)]
    [InlineData("ONREG", false)]
    [InlineData("ONOSREG", false)]
    [InlineData("ONDSRREG", false)]
    [InlineData("ONRGL", false)]
    [InlineData("ONRUC", false)]
    public void Regulation_needs_a_regulating_status_while_there_were_any(string status, bool flagged)
    {
        var carried = Nothing with { RegDown = 4 };

        Assert.Equal(flagged ? 1 : 0, Review(Old() with { Status = status, Carried = carried }).Findings.Count);
        Assert.Empty(Review(New() with { Status = status, Carried = carried }).Findings);
    }

    [Fact]
    public void A_day_is_one_finding_told_by_its_largest_case_in_any_order()
    {
        int[] basePoints = [71, 80, 60, 80];
        var rows = basePoints.Select((mw, i) => Old(5 * i) with { BasePointMw = mw, Published = new(null, null, 70, 50) }).ToList();
        var (forward, backward) = (Review(rows), Review(Enumerable.Reverse(rows)));

        var finding = Assert.Single(forward.Findings);
        Assert.Equal((3, 10, 7, rows[0].At, rows[3].At), (finding.Count, finding.LargestMw, finding.Line, finding.First, finding.Last));
        Assert.Equal("At 2024-05-06 00:05 the Base Point was 80 MW, above the HDL of 70 MW.", finding.Explanation);
        Assert.Equal(JsonSerializer.Serialize(forward, Json.Output), JsonSerializer.Serialize(backward, Json.Output));
        Assert.Equal(Days(rows)[0].Fingerprint, Days(Enumerable.Reverse(rows))[0].Fingerprint);
    }

    [Fact]
    public void A_check_without_its_columns_is_not_assessed() => Assert.All(
        Review(Old() with { Carried = default }).Checks, check => Assert.Equal((0, check.Check.Needs()), (check.Assessed, check.Needs)));
}
