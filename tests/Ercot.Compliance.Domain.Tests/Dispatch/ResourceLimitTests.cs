using Ercot.Compliance.Domain.Dispatch;
using static Ercot.Compliance.Domain.Tests.Dispatch.Runs;

namespace Ercot.Compliance.Domain.Tests.Dispatch;

public class ResourceLimitTests
{
    private static readonly ScedRow Ramping = Old() with { RampUpMwPerMinute = 6, RampDownMwPerMinute = 6, EmergencyRampMwPerMinute = 9 };

    [Theory]
    [InlineData(0, 0, 0, 0, 50, 75, 20)]
    [InlineData(5, 7, 10, 15, 0, 95, 27)]
    [InlineData(0, 10, 0, 0, 125, 30, 30)]
    public void Responsibilities_are_kept_from_SCED(int up, int down, int rrs, int ecrs, int nonspin, int hasl, int lasl) =>
        Assert.Equal(new(hasl, lasl, null, null), ResourceLimits.Of(Old() with { Carried = new(up, down, rrs, ecrs, nonspin) }));

    [Theory]
    [InlineData(10, 5, 0, false, 80, 35)]
    [InlineData(10, 0, 60, false, 55, 30)]
    [InlineData(0, 0, 10, false, 90, 30)]
    [InlineData(0, 0, 10, true, 100, 30)]
    [InlineData(40, 35, 0, false, 60, 60)]
    public void Regulation_and_RRS_slow_the_ramp_but_never_below_zero(int up, int down, int rrs, bool deployed, int hdl, int ldl)
    {
        var limits = ResourceLimits.Of(Ramping with { Carried = new(up, down, rrs, 0, 0), RrsDeployed = deployed });

        Assert.Equal((hdl, ldl), (limits.HdlMw, limits.LdlMw));
    }

    [Fact]
    public void An_unknown_input_leaves_its_limit_unknown()
    {
        var noEcrs = Old() with { Carried = Nothing with { Ecrs = null } };

        Assert.Null(ResourceLimits.Of(noEcrs with { OperatingDay = new(2023, 6, 10) }).HaslMw);
        Assert.Equal(125, ResourceLimits.Of(noEcrs with { OperatingDay = new(2023, 6, 9) }).HaslMw);
        Assert.Null(ResourceLimits.Of(Ramping with { Carried = Nothing with { Rrs = 5 }, EmergencyRampMwPerMinute = null }).HdlMw);
    }

    [Theory]
    [InlineData(false, "ON", 60, 70, 45)]
    [InlineData(false, "ON", 120, 125, 105)]
    [InlineData(false, "ON", 25, 35, 20)]
    [InlineData(false, "SHUTDOWN", 60, 45, 45)]
    [InlineData(false, "STARTUP", 5, 15, 15)]
    [InlineData(false, "ONTEST", 60, 70, 45)]
    [InlineData(false, "OFF", 0, null, null)]
    [InlineData(true, "ONHOLD", 60, 0, 0)]
    [InlineData(true, "ONTEST", 60, 60, 60)]
    [InlineData(true, "ONTEST", 130, 125, 125)]
    public void Under_co_optimisation_the_limits_follow_output_and_status(
        bool storage, string status, int powerMw, int? hdl, int? ldl) => Assert.Equal(
        new(null, null, hdl, ldl),
        ResourceLimits.Of(New() with
        {
            Kind = storage ? ResourceKind.Storage : ResourceKind.Generation,
            Status = status,
            PowerMw = powerMw,
            RampUpMwPerMinute = 2,
            RampDownMwPerMinute = 3,
            Carried = new(10, 10, 10, 10, 10),
        }));

    [Fact]
    public void Co_optimisation_began_on_5_December_2025() => Assert.Equal(
        (MarketDesign.Responsibilities, MarketDesign.CoOptimised), (MarketDesigns.On(new(2025, 12, 4)), MarketDesigns.On(new(2025, 12, 5))));

    [Fact]
    public void A_load_and_a_unit_out_of_service_have_no_limits() => Assert.All(
        [Ramping with { Kind = ResourceKind.ControllableLoad }, Ramping with { Status = "OUT" }],
        row => Assert.Equal(default, ResourceLimits.Of(row)));

    [Fact]
    public void Without_RRS_the_emergency_rate_is_neither_needed_nor_used() => Assert.All(
        [Ramping with { EmergencyRampMwPerMinute = null }, Ramping with { RrsDeployed = true }],
        row => Assert.Equal(90, ResourceLimits.Of(row).HdlMw));
}
