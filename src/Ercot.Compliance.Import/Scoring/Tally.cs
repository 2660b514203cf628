using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Import.Scoring;

/// <summary>One Resource's scores, from all its stretches.</summary>
internal sealed record Tally(List<HourScore> Hours, long Samples, long Repeats);
