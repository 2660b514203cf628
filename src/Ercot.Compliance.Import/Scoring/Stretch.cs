using Ercot.Compliance.Domain.Regulation;

namespace Ercot.Compliance.Import.Scoring;

/// <summary>What a sink took of one Resource from one part of a file. Its samples' lines count from the start of that part.</summary>
internal sealed record Stretch<T>(string Resource, T Sink, string File, int LinesBefore);

/// <summary>One Resource's scores, from all its stretches.</summary>
internal sealed record Tally(List<HourScore> Hours, long Samples, long Repeats);
