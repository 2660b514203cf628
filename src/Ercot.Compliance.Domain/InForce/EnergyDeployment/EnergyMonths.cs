using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.InForce.EnergyDeployment;

/// <summary>The monthly criterion: 8.1.1.4.1(6) to (9). A failed month is an incident, filed under Regulation, and never disqualifies.</summary>
internal static class EnergyMonths
{
    public static RuleDefinition Definition { get; } = new(Rule.EnergyDeployment, Service.Regulation)
    {
        Reads = [typeof(Characteristics), typeof(OperatingPeriod), typeof(GroupMembership), typeof(MemberFact)],
        Closings = (resource, _) => Closings(resource),
    };

    /// <summary>The months that have any telemetry, oldest first.</summary>
    public static IEnumerable<YearMonth> Measured(Resource resource) => resource.Record.Intervals.Months.Select(measured => measured.Month);

    private static IEnumerable<Step> Closings(Resource resource) =>
        from measured in resource.Record.Intervals.Months
        let criterion = Criterion.For(resource, measured.Month)
        where criterion is not null && measured.Tally.Reaches(criterion.MonthPercent.Value) != Result.Pass
        select new Step(measured.Month.Span().End, Turn.MonthCloses, standing => Close(standing, measured, criterion));

    /// <summary>Counting no day after the one given. Null where the rule does not apply to the Resource or the month.</summary>
    public static EnergyMonth? Of(Resource resource, YearMonth month, LocalDate through)
    {
        var (rulebook, first, last) = (resource.Rulebook, month.FirstDay(), LocalDate.Min(through, month.LastDay()));
        if (!IntervalScoring.Judges(rulebook, last) || Criterion.For(resource, month) is not { } criterion)
        {
            return null;
        }

        var tally = resource.Record.Intervals.Tally(month, last);
        var (scored, passed) = (tally.Scored, tally[Mark.Passed]);
        var (low, high) = (rulebook.On(first, Setting.BandLow), rulebook.On(first, Setting.BandHigh));
        var limits = scored == 0 ? [] : criterion.Limits;
        var since = LocalDate.Max(first, rulebook.InForceFrom ?? first);
        var (soFar, exclusions) = (new Interval(since.Start(), last.End()), Exclusion.Of(resource.Record, rulebook));
        var (coverage, required) = (Coverage.Of(soFar, tally, exclusions), criterion.MonthPercent.Value);
        var result = tally.Reaches(required);
        var certain = result == Result.NotAssessed ? coverage.Missing + tally[Mark.NoLimit] == 0 : tally.Reaches(required, coverage.Missing) == result;
        var open = tally[Mark.NoLimit] + Coverage.Of(new(since.Start(), month.Span().End), tally, exclusions).Missing;
        var figures = tally.Intervals == 0 ? $"Not assessed: {criterion.Metric} needs telemetry, and {month.InWords()} has none." :
            (certain || result == Result.NotAssessed ? "" : $"Uncertain: this {(result == Result.Pass ? "pass" : "failure")} rests on "
                + $"{Say.Number(coverage.Percent)}% of the month{(last < month.LastDay() ? " so far" : "")}, and the rest could overturn it. ")
            + $"In {month.InWords()}{(since > first ? $" from {since.Iso()}" : "")}, "
            + (scored == 0 ? "no interval was scored. "
                : $"{passed:N0} of {Say.Count(scored, criterion.IsIntermittent ? "curtailed interval" : "scored interval")} "
                + $"({Say.Share(passed, scored)}) had {criterion}; {criterion.MonthPercent}% is required. ")
            + $"Telemetry covers {tally.Intervals:N0} of {coverage.Intervals:N0} intervals."
            + IntervalBasis.Grouping(resource.Record, soFar) + IntervalBasis.Reservations(tally) + rulebook.Caveat(first, limits);
        return new(
            resource.Name, resource.QseAtEndOf(last), month, criterion.Metric, result, scored, passed,
            scored == 0 ? null : Say.Percent(passed, scored), required, tally[Mark.NoLimit], IntervalBasis.LeftOutOf(tally),
            scored == 0 ? null : Kw(tally.SumErrorMw / scored), scored == 0 ? null : Kw(tally.LargestErrorMw),
            ErrorBands.Of(tally, Trait.LowPercent, low, high), ErrorBands.Of(tally, Trait.LowMw, low, high),
            ErrorBands.Of(tally, Trait.AwardedLowPercent, low, high), ErrorBands.Of(tally, Trait.AwardedLowMw, low, high),
            [.. rulebook.Unconfirmed(first, limits).Select(use => use.Name)], rulebook.Paragraphs[criterion.Clause], figures)
        {
            CoveragePercent = coverage.Percent,
            Certain = certain,
            IntervalsToSpare = Math.Max(0, (int)((scored + open) * (100 - required) / 100) - tally[Mark.Failed]),
        };

        static decimal Kw(decimal mw) => Math.Round(mw, 3, MidpointRounding.AwayFromZero);
    }

    /// <summary>A verdict only if it would stand whichever way the unassessed intervals, and so many missing ones, had gone.</summary>
    public static Result Reaches(this IntervalTally tally, decimal percent, int missing = 0)
    {
        var (passed, unknown) = (tally[Mark.Passed], tally[Mark.NoLimit] + missing);
        var needed = (tally.Scored + unknown) * percent;
        return tally.Scored == 0 ? Result.NotAssessed
            : passed * 100m >= needed ? Result.Pass
            : (passed + unknown) * 100m < needed ? Result.Fail
            : Result.NotAssessed;
    }

    private static void Close(Standing standing, IntervalMonth closing, Criterion criterion)
    {
        var (resource, month) = (standing.Resource, closing.Month);
        var measured = Of(resource, month, month.LastDay());
        if (measured is not ({ Result: Result.Fail } or { Result: Result.NotAssessed, UnassessedIntervals: > 0 }))
        {
            return;
        }

        var grounds = IntervalBasis.GroundsOf(resource, month.Span(), closing.Days().Select(day => day.Day), closing.Tally)
            .Using([.. criterion.Limits, criterion.MonthPercent]);
        standing.Enter(month.Span().End, measured.Result == Result.Fail
            ? new(EntryKind.Incident, Reason.EnergyMonth, criterion.Clause,
                $"{measured.Explanation} ERCOT reports a failed month to the Reliability Monitor; it does not disqualify.", grounds)
            : new(EntryKind.Warning, Reason.EnergyMonth, criterion.Clause, $"Not assessed. {measured.Explanation}", grounds));
    }
}
