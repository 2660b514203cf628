using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.InForce.Responses;

/// <summary>A judged response of a load or of Fast Frequency Response.</summary>
/// <param name="Strike">It counts toward a disqualification.</param>
/// <param name="InBand">It was within its band in time, so it stands in for the yearly test.</param>
internal sealed record Response(Measurement Measured, bool Strike = false, bool InBand = false);
