using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Import.Scoring;

/// <param name="Resources">By name. A Resource that never regulated has no hours.</param>
/// <param name="Samples">Good samples, regulating or not, each instant once.</param>
/// <param name="Repeats">Rows that repeated one of those.</param>
/// <param name="BadSamples">Rows left out as bad or empty.</param>
internal sealed record ScoreResult(IReadOnlyList<ResourceScores> Resources, long Samples, long Repeats, long BadSamples, FaultList Warnings);

internal sealed record ResourceScores(string Resource, IReadOnlyList<HourScore> Hours);
