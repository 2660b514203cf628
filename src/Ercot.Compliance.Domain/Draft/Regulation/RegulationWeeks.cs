using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.Draft.Regulation;

/// <summary>The weekly Regulation mark: 8.1.2.4.1(4)(e). A week is named by its Monday.</summary>
internal static class RegulationWeeks
{
    public static RuleDefinition Definition { get; } = new(Rule.RegulationHours, Service.Regulation)
    {
        Closings = (resource, _) => Closings(resource),
        Strikes = (standing, day) => [StrikesBefore(standing, day.Monday())],
    };

    private static IEnumerable<Step> Closings(Resource resource) =>
        from monday in PeriodSieve.Weeks.Under(resource.Hours, resource.Rulebook[Setting.RegulationWeekPercent])
        where IsLow(resource, monday)
        select new Step(Span(monday).End, Turn.WeekCloses, standing => CloseLow(standing, monday));

    /// <summary>The unbroken run of low weeks that count and ends with the given week, oldest first.</summary>
    private static List<LocalDate> Run(Standing standing, LocalDate lastMonday)
    {
        var run = new List<LocalDate>();
        var monday = lastMonday;
        while (IsLow(standing.Resource, monday) && RegulationPeriods.Counts(standing, Span(monday)))
        {
            run.Insert(0, monday);
            monday = monday.PlusWeeks(-1);
        }

        return run;
    }

    // The week under way has not closed, so it is no strike yet.
    private static StrikeCount StrikesBefore(Standing standing, LocalDate monday) =>
        StrikeCount.Of(standing, Reason.RegulationWeeks, Run(standing, monday.PlusWeeks(-1)).Count, Setting.RegulationLowWeeks, monday);

    private static Interval Span(LocalDate monday) => new(monday.Start(), monday.PlusWeeks(1).Start());

    // A week with no scored hour reaches any mark, so it is not low.
    private static bool IsLow(Resource resource, LocalDate monday) =>
        !resource.Hours.Tally(Span(monday)).Reaches(resource.Rulebook[Setting.RegulationWeekPercent].On(monday));

    private static Grounds GroundsOf(Resource resource, LocalDate monday) =>
        RegulationPeriods.GroundsOf(resource, Span(monday)).Using(resource.Rulebook.On(monday, Setting.RegulationWeekPercent));

    private static void CloseLow(Standing standing, LocalDate monday)
    {
        var (resource, span) = (standing.Resource, Span(monday));
        var mark = standing.Read(Setting.RegulationWeekPercent, span.Start);
        standing.Enter(span.End, new(
            EntryKind.Warning, Reason.RegulationWeek, Clause.RegulationWeek,
            $"In the week of {monday.Iso()}, {resource.Hours.Tally(span)}, which is under {mark}%.", GroundsOf(resource, monday)));

        var limit = standing.Read(Setting.RegulationLowWeeks, span.Start);
        var run = Run(standing, monday);
        if (run.Count >= limit.Value)
        {
            var cited = run[^limit.Whole()..];
            var figures = cited.Select(week => (Monday: week, Tally: resource.Hours.Tally(Span(week))))
                .Select(week => $"{week.Monday.Iso()} ({week.Tally.AcceptableHours} of {week.Tally.Hours} hours acceptable)");
            standing.Disqualify(
                span.End, Reason.RegulationWeeks, Clause.RegulationWeek,
                cited.Count == 1
                    ? $"The week of {Say.List(figures)} fell under {mark}%, which disqualifies."
                    : $"{cited.Count} weeks in a row fell under {mark}%, which disqualifies: the weeks of {Say.List(figures)}.",
                Grounds.None.And(cited.Select(week => GroundsOf(resource, week))).Using(limit));
        }
    }
}
