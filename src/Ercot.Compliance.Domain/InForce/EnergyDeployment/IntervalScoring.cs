using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Domain.InForce.EnergyDeployment;

/// <summary>Scores a Resource's five-minute intervals by its facts and a rulebook: 8.1.1.4.1.</summary>
internal sealed class IntervalScoring
{
    private readonly ResourceRecord record;
    private readonly Rulebook rulebook;
    private readonly ResourceKind? kind;
    private readonly List<Characteristics> characteristics;
    private readonly List<Exclusion> exclusions;
    private readonly GroupMembers members;

    public IntervalScoring(ResourceRecord record, Rulebook rulebook)
    {
        (this.record, this.rulebook, kind) = (record, rulebook, record.FindRegistration()?.Kind);
        characteristics = [.. record.Facts.OfType<Characteristics>().OrderBy(declared => declared.At)];
        (exclusions, members) = (Exclusion.Of(record, rulebook), new(record));
        Alerts = [.. EmergencyAlerts.Of(record).Select(alert => alert.Span)];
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
            .. Differences(members.Copies, other.members.Copies).Select(copy => new Interval(copy.When().Month().Span().Start, Instant.MaxValue)),
        ];
        return [.. days.Where(day => kind != other.kind || changed.Exists(span => span.Start < day.End() && day.Start() < span.End))];

        static IEnumerable<T> Differences<T>(List<T> these, List<T> those) => these.Except(those).Concat(those.Except(these));
    }

    public List<IntervalScore> Score(LocalDate day, IEnumerable<ClockInterval> intervals)
    {
        if (kind is not { } known || Criterion.For(known, record, rulebook, day.ToYearMonth()) is not { } criterion)
        {
            return [];
        }

        var (span, first) = (day.Span(), day.ToYearMonth().FirstDay());
        var ofDay = exclusions.FindAll(exclusion => exclusion.Span.Start < span.End && span.Start < exclusion.Span.End);
        var measured = members.Copies.Count > 0 ? members.Sums(intervals) : intervals.Select(interval =>
            (interval, new List<IntervalPart> { new(interval, characteristics.FindLast(declared => declared.At <= interval.Start)) }));
        return
        [
            .. measured.Select(one => ofDay.Find(exclusion => one.Item1.Overlaps(exclusion.Span)) is { } exclusion
                ? new(one.Item1, exclusion.Mark, null, null, [Trait.ExcludedByFact])
                : Exclusion.ByTelemetry(known, one.Item1) is { } mark ? new(one.Item1, mark, null, null, [])
                : Score(known, one.Item1, one.Item2, criterion, first)),
        ];
    }

    /// <param name="parts">The interval itself, or of an IRR Group its members'.</param>
    private IntervalScore Score(ResourceKind known, ClockInterval interval, List<IntervalPart> parts, Criterion criterion, LocalDate first)
    {
        // What a wind or solar plant could have made changes by the minute, so a declared HSL says nothing of curtailment.
        Mark? unscored = !criterion.IsIntermittent || parts.Exists(IsCurtailed) ? null
            : parts.Exists(part => part.Interval.CurtailmentMw is null) ? Mark.NoLimit
            : Mark.NotCurtailed;
        var responses = parts.ConvertAll(part => FrequencyResponse.MeanMw(known, part.Interval, part.Declared, rulebook, first));
        if (responses.Contains(null) || responses.Sum() is not { } response || unscored == Mark.NoLimit)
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

        var noFrequency = parts.Exists(part => part.Interval.Frequencies.Count == 0);
        if (unscored is null && (noFrequency || parts.Exists(part => FrequencyResponse.LacksOwnSettings(part.Declared))))
        {
            traits.Add(noFrequency ? Trait.NoFrequency : Trait.UsualGovernor);
        }

        return new(interval, unscored ?? (criterion.IsMetBy(error) ? Mark.Passed : Mark.Failed), response, error, traits);

        bool IsCurtailed(IntervalPart part) =>
            part.Interval.NotToExceed || part.Interval.CurtailmentMw >= rulebook[Setting.IrrCurtailmentMw].On(first);

        int Band(decimal size) => size < rulebook[Setting.BandLow].On(first) ? 0 : size <= rulebook[Setting.BandHigh].On(first) ? 1 : 2;
    }
}
