using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Domain.InForce.EnergyDeployment;

/// <summary>Scores a Resource's five-minute intervals by its facts and a rulebook: 8.1.1.4.1.</summary>
internal sealed class IntervalScoring
{
    private readonly Rulebook rulebook;
    private readonly ResourceKind? kind;
    private readonly List<Characteristics> characteristics;
    private readonly List<Exclusion> exclusions;

    public IntervalScoring(ResourceRecord record, Rulebook rulebook)
    {
        (this.rulebook, kind) = (rulebook, record.FindRegistration()?.Kind);
        characteristics = [.. record.Facts.OfType<Characteristics>().OrderBy(declared => declared.At)];
        exclusions = kind is { } known && rulebook.Applies(Rule.EnergyDeployment) ? Exclusion.Of(known, record.Facts, rulebook) : [];
        Alerts = [.. EmergencyAlerts.Of(record).Select(alert => new Interval(alert.At, alert.Until))];
    }

    public List<Interval> Alerts { get; }

    public static bool Judges(Rulebook rulebook, LocalDate day) => rulebook.Applies(Rule.EnergyDeployment) && rulebook.IsInForce(day.Start());

    /// <summary>Of the days given, those that may score differently by the other's facts.</summary>
    public List<LocalDate> DaysDifferingFrom(IntervalScoring other, IEnumerable<LocalDate> days)
    {
        List<Interval> changed =
        [
            .. Differences(exclusions, other.exclusions).Select(exclusion => exclusion.Span),
            .. Differences(Alerts, other.Alerts),
            .. Differences(characteristics, other.characteristics)
            .Select(declared => new Interval(declared.At.Month().Span().Start, Instant.MaxValue)),
        ];
        return [.. days.Where(day => kind != other.kind || changed.Exists(span => span.Start < day.End() && day.Start() < span.End))];

        static IEnumerable<T> Differences<T>(List<T> these, List<T> those) => these.Except(those).Concat(those.Except(these));
    }

    public List<IntervalScore> Score(LocalDate day, IEnumerable<ClockInterval> intervals)
    {
        if (kind is not { } known || Criterion.For(known, characteristics, rulebook, day.ToYearMonth()) is not { } criterion)
        {
            return [];
        }

        var (span, first) = (day.Span(), day.ToYearMonth().FirstDay());
        var ofDay = exclusions.FindAll(exclusion => exclusion.Span.Start < span.End && span.Start < exclusion.Span.End);
        return
        [
            .. from interval in intervals
               let leftOut = ofDay.Find(exclusion => interval.Overlaps(exclusion.Span))?.Mark ?? Exclusion.ByTelemetry(known, interval)
               select leftOut is { } mark ? new IntervalScore(interval, mark, null, null, []) : Score(known, interval, criterion, first),
        ];
    }

    private IntervalScore Score(ResourceKind known, ClockInterval interval, Criterion criterion, LocalDate first)
    {
        var declared = characteristics.FindLast(declared => declared.At <= interval.Start);

        // What a wind or solar plant could have made changes by the minute, so a declared HSL says nothing of curtailment.
        Mark? unscored = !criterion.IsIntermittent || interval.NotToExceed ? null
            : interval.CurtailmentMw is null ? Mark.NoLimit
            : interval.CurtailmentMw < rulebook[Setting.IrrCurtailmentMw].On(first) ? Mark.NotCurtailed
            : null;
        if (FrequencyResponse.MeanMw(known, interval, declared, rulebook, first) is not { } response || unscored == Mark.NoLimit)
        {
            return new(interval, Mark.NoLimit, null, null, []);
        }

        // Consumption may be telemetered as negative.
        var sign = known == ResourceKind.ControllableLoad && interval.SetPointMw + interval.PowerMw < 0 ? -1 : 1;
        var error = DeploymentError.Of(known, sign * interval.PowerMw, sign * interval.SetPointMw, response);
        List<Trait> traits = [Trait.LowMw + Band(error.Mw)];
        if (error.Percent is { } percent)
        {
            traits.Add(Trait.LowPercent + Band(percent));
        }

        if (interval.RegulationAwarded)
        {
            traits.AddRange(traits.ConvertAll(band => Trait.AwardedLowMw + (band - Trait.LowMw)));
        }

        if (unscored is null && (interval.Frequencies.Count == 0 || FrequencyResponse.LacksOwnSettings(declared)))
        {
            traits.Add(interval.Frequencies.Count == 0 ? Trait.NoFrequency : Trait.UsualGovernor);
        }

        return new(interval, unscored ?? (criterion.IsMetBy(error) ? Mark.Passed : Mark.Failed), response, error, traits);

        int Band(decimal size) => size < rulebook[Setting.BandLow].On(first) ? 0 : size <= rulebook[Setting.BandHigh].On(first) ? 1 : 2;
    }
}
