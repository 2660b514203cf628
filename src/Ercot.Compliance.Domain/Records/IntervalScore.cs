using Ercot.Compliance.Domain.Metering;

namespace Ercot.Compliance.Domain.Records;

/// <param name="Error">Null, like the response, when the interval is left out or not assessed.</param>
internal sealed record IntervalScore(
    ClockInterval Interval, Mark Mark, decimal? FrequencyResponseMw, DeploymentError? Error, IReadOnlyList<Trait> Traits);
