using Ercot.Compliance.Domain.InForce.EnergyDeployment;
using Ercot.Compliance.Domain.Metering;

namespace Ercot.Compliance.Domain.Tests.InForce.EnergyDeployment;

public sealed class FormulaTests
{
    [Theory]
    [InlineData(59.9, 5, 100, 2.7824)]
    [InlineData(60.05, 5, 100, -1.1063)]
    [InlineData(59.9, 5.78, 500, 12.0255)]
    [InlineData(59.984, 5, 100, 0)]
    [InlineData(59.983, 5, 100, 0)]
    [InlineData(59.982, 5, 100, 0.0335)]
    [InlineData(60.017, 5, 100, 0)]
    [InlineData(60.018, 5, 100, -0.0335)]
    public void The_estimated_response_opposes_the_deviation_beyond_the_deadband(decimal hz, decimal droop, decimal hsl, decimal response) =>
        Assert.Equal(response, Math.Round(new Governor(droop, 0.017m).ResponseMw(hz, hsl), 4));

    [Fact]
    public void Frequency_response_raises_expected_output_and_lowers_expected_consumption()
    {
        Assert.Equal(0, DeploymentError.Of(ResourceKind.Generation, 103, 100, 3).Mw);
        Assert.Equal(0, DeploymentError.Of(ResourceKind.Storage, -97, -100, 3).Mw);
        Assert.Equal(0, DeploymentError.Of(ResourceKind.ControllableLoad, 97, 100, 3).Mw);
    }

    [Theory]
    [InlineData(200, 215.999, true)]
    [InlineData(200, 216, false)]
    [InlineData(-200, -184.001, true)]
    [InlineData(-200, -184, false)]
    [InlineData(0, 7.999, true)]
    [InlineData(0, -8, false)]
    public void The_error_must_be_under_the_greater_of_the_two_limits(decimal setPoint, decimal power, bool under) =>
        Assert.Equal(under, DeploymentError.Of(ResourceKind.Storage, power, setPoint).IsUnder(8, 8));
}
