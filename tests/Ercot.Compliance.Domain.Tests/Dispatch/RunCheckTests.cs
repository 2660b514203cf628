using System.Text.Json;
using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Domain.Serialization;
using static Ercot.Compliance.Domain.Tests.Dispatch.Runs;

namespace Ercot.Compliance.Domain.Tests.Dispatch;

public class RunCheckTests
{
    /// <summary>Its HDL is 70 MW and its LDL 50.</summary>
    private static readonly ScedRow Ramping = Old() with { RampUpMwPerMinute = 2, RampDownMwPerMinute = 2 };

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

    [Fact]
    public void Each_limit_is_held_to_its_own_formula() => Assert.Equal(
        [(DispatchCheck.HaslDiffers, 1), (DispatchCheck.LaslDiffers, 2), (DispatchCheck.HdlDiffers, 3), (DispatchCheck.LdlDiffers, 4m)],
        Review(Ramping with { Published = new(124, 22, 73, 46) }).Findings.Select(finding => (finding.Check, finding.LargestMw!.Value)));

    [Theory]
    [InlineData(49, null, null, 1)]
    [InlineData(71, null, null, 1)]
    [InlineData(49, 75, 45, 0)]
    [InlineData(71, 75, 45, 0)]
    public void A_Base_Point_is_held_to_the_published_limits_or_else_to_ours(int basePoint, int? hdl, int? ldl, int flagged) => Assert.Equal(
        (1, flagged), Review(Ramping with { BasePointMw = basePoint, Published = new(null, null, hdl, ldl) }).Tally(DispatchCheck.BasePointOutside));

    [Theory]
    [InlineData(5, 0, 125, true)]
    [InlineData(0, 5, 125, true)]
    [InlineData(5, 0, 110, false)]
    [InlineData(0, 0, 130, false)]
    public void A_HASL_that_a_deployment_could_explain_says_so(int rrs, int nonspin, int hasl, bool says) => Assert.Equal(
        [says, false],
        Review(Old() with { Carried = Nothing with { Rrs = rrs, Nonspin = nonspin }, Published = new(hasl, 30, null, null) }).Findings
            .Select(finding => finding.Explanation.Contains("A deployment would raise it")));

    [Theory]
    [InlineData(70, null, "")]
    [InlineData(90, null, "RRS")]
    [InlineData(90, false, "no product")]
    [InlineData(90, true, "")]
    public void Above_HDL_with_RRS_that_may_have_been_deployed_is_flagged_under_RRS(int basePoint, bool? deployed, string under) => Assert.Equal(
        under,
        string.Concat(
            Review(Ramping with { BasePointMw = basePoint, RrsDeployed = deployed, Carried = Nothing with { Rrs = 5 }, EmergencyRampMwPerMinute = 3 })
                .Findings.Select(finding => finding.Product?.Title() ?? "no product")));

    [Fact]
    public void Reg_Up_alone_needs_the_status_too() =>
        Assert.Equal((1, 1), Review(Old() with { Carried = new(4, null, 0, 0, 0) }).Tally(DispatchCheck.StatusNotRegulating));
}
