using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.Draft.Regulation;

/// <summary>The monthly Regulation mark and what failed months lead to: 8.1.2.4.1(4)(b) to (d).</summary>
internal static class RegulationMonths
{
    public static RuleDefinition Definition { get; } = new(Rule.RegulationHours, Service.Regulation)
    {
        Closings = (resource, _) => Closings(resource),
        Strikes = (standing, day) => [StrikesBefore(standing, day.ToYearMonth())],
    };

    public static ParameterUse Mark(Resource resource, YearMonth month) =>
        resource.Rulebook.On(month.FirstDay(), Setting.RegulationMonthPercent);

    public static Result ResultOf(HourTally tally, ParameterUse mark) =>
        tally.Hours == 0 ? Result.NotAssessed : Measurement.PassIf(tally.Reaches(mark.Value));

    public static Measurement Measure(Resource resource, YearMonth month)
    {
        var (span, mark) = (month.Span(), Mark(resource, month));
        var tally = resource.Hours.Tally(span);
        return new(
            span.Start, ResultOf(tally, mark), $"In {month.InWords()}, {tally}; {mark}% is required.",
            RegulationPeriods.GroundsOf(resource, span).Using(mark));
    }

    private static IEnumerable<Step> Closings(Resource resource) =>
        from first in PeriodSieve.Months.Under(resource.Hours, resource.Rulebook[Setting.RegulationMonthPercent])
        let month = first.ToYearMonth()
        where Failed(resource, month)
        select new Step(month.Span().End, Turn.MonthCloses, standing => CloseFailed(standing, month));

    /// <summary>The failed months that count, in the window that ends with the given month, oldest first.</summary>
    private static List<YearMonth> Strikes(Standing standing, YearMonth lastOfWindow)
    {
        var window = standing.Resource.Rulebook.On(lastOfWindow.FirstDay(), Setting.RegulationWindowMonths).Whole();
        return
        [
            .. Enumerable.Range(1 - window, window).Select(lastOfWindow.PlusMonths)
                .Where(month => Failed(standing.Resource, month) && RegulationPeriods.Counts(standing, month.Span())),
        ];
    }

    // The month under way has not closed, so it is no strike yet.
    private static StrikeCount StrikesBefore(Standing standing, YearMonth month) => StrikeCount.Of(
        standing, Reason.RegulationMonths, Strikes(standing, month).Count(strike => strike != month),
        Setting.RegulationFailedMonths, month.FirstDay());

    private static bool Failed(Resource resource, YearMonth month) =>
        ResultOf(resource.Hours.Tally(month.Span()), Mark(resource, month)) == Result.Fail;

    private static void CloseFailed(Standing standing, YearMonth month)
    {
        var (resource, span) = (standing.Resource, month.Span());
        var measured = Measure(resource, month);
        standing.Enter(span.End, new(EntryKind.Incident, Reason.RegulationMonth, Clause.RegulationMonth, measured.Explanation, measured.Grounds));

        var limit = standing.Read(Setting.RegulationFailedMonths, span.Start);
        var window = standing.Read(Setting.RegulationWindowMonths, span.Start);
        var strikes = Strikes(standing, month);
        if (strikes.Contains(month) && strikes.Count >= limit.Value)
        {
            var inARow = strikes[^limit.Whole()].PlusMonths(limit.Whole() - 1) == month;
            var cited = inARow ? strikes[^limit.Whole()..] : strikes;
            var figures = cited.Select(strike => (Month: strike, Tally: resource.Hours.Tally(strike.Span())))
                .Select(strike => $"{strike.Month.InWords()} ({strike.Tally.AcceptableHours} of {strike.Tally.Hours} hours acceptable)");
            var which = cited.Count == 1 ? "The month" : inARow ? $"{cited.Count} months in a row" : $"{cited.Count} of the last {window} months";
            standing.Disqualify(
                span.End, Reason.RegulationMonths, Clause.RegulationMonths,
                $"{which} failed: {Say.List(figures)}. Failing {limit} in any {Say.Count(window.Whole(), "month")} disqualifies.",
                Grounds.None.And(cited.Select(strike => Measure(resource, strike).Grounds)).Using(limit, window));
        }
    }
}
