using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Domain.Draft.Regulation;

/// <summary>A row of what <c>score</c> answers.</summary>
internal sealed record ScoredHour(string Resource, LocalDate OperatingDay, int HourEnding, bool RepeatedHour, decimal DifferenceMw, bool Acceptable)
{
    public static ScoredHour Of(string resource, HourScore score, Parameter toleranceMw) => new(
        resource, score.Hour.OperatingDay, score.Hour.HourEnding, score.Hour.Repeated, score.DifferenceMw,
        HourMarks.IsAcceptable(score, toleranceMw));
}
