using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Domain.Records;

/// <summary>Which hours were scored and which of those were unacceptable under one rulebook.</summary>
internal sealed record HourMarks(HourSet Scored, HourSet Unacceptable)
{
    public static HourMarks None { get; } = new(HourSet.Empty, HourSet.Empty);

    /// <summary>8.1.2.4.1(4)(a). Without a tolerance no hour is unacceptable.</summary>
    public static bool IsAcceptable(HourScore score, Parameter? toleranceMw) => toleranceMw is null
        || Math.Abs(score.DifferenceMw) <= (toleranceMw.Changes.Length == 0 ? toleranceMw.Value : toleranceMw.On(score.Hour.OperatingDay));

    /// <summary>Marks the hours, replacing earlier marks. No hour may appear twice.</summary>
    public HourMarks With(IReadOnlyCollection<HourScore> scores, Rulebook rulebook)
    {
        var tolerance = rulebook.Parameters.GetValueOrDefault(Setting.RegulationHourToleranceMw);
        List<OperatingHour> acceptable = new(scores.Count), unacceptable = [];
        foreach (var score in scores)
        {
            (IsAcceptable(score, tolerance) ? acceptable : unacceptable).Add(score.Hour);
        }

        return new(Scored.With([.. acceptable, .. unacceptable], []), Unacceptable.With(unacceptable, acceptable));
    }

    public HourMarks Without(IReadOnlyCollection<OperatingHour> hours) => new(Scored.With([], hours), Unacceptable.With([], hours));

    public HourTally Tally(Interval span)
    {
        var hours = Scored.Count(span);
        return new(hours, hours - Unacceptable.Count(span));
    }
}
