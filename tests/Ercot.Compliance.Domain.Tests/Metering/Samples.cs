using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Domain.Tests.Metering;

internal static class Samples
{
    public static MeteredSample At(Instant zero, int second, decimal expected, decimal actual, SampleConditions? conditions = null) => new(
        new((zero + Duration.FromSeconds(second)).ToUnixTimeMilliseconds(), Sample.ToMicrowatts(expected), Sample.ToMicrowatts(actual), true, 0),
        conditions ?? default);
}
