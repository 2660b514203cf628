using Ercot.Compliance.Domain.CapacityTests;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Queries;

namespace Ercot.Compliance.Ledger.CapacityTests;

/// <summary>Capacity tests, seasonal HSLs and duties. A test belongs to the QSE of its own instant.</summary>
internal static class CapacityQueries
{
    public static async Task<List<JudgedTest>> CapacityTestsAsync(this LedgerView view, Question question, CancellationToken cancellation)
    {
        var end = question.AsOf.End();
        var period = new Interval(Instant.Min(question.From?.Start() ?? Instant.MinValue, end), end);
        var tested = (await view.ResourcesAsync(question, cancellation)).Select(tracked => tracked.Resource)
            .Where(resource => resource.Record.Facts.OfType<CapacityTest>().Any(test => period.Contains(test.At))).ToList();
        var market = tested.Count == 0 ? [] : await view.ResourcesAsync(new(question.AsOf), cancellation);
        return JudgedTests.Of(tested, period, market.ConvertAll(tracked => tracked.Resource)).FindAll(test => Question.Fits(question.Qse, test.Qse));
    }

    public static async Task<List<MissedRstd>> MissedRstdAsync(
        this LedgerView view, YearMonth month, Question question, CancellationToken cancellation) =>
        view.Rulebook.Applies(Rule.CapacityRampTime)
            ? JudgedTests.MissedRstd(await view.CapacityTestsAsync(Within(question, month.FirstDay(), month.LastDay()), cancellation))
            : throw new RefusedException($"The rulebook {view.Rulebook.Name} has no RSTD.");

    public static async Task<YearSummary> CapacityYearAsync(this LedgerView view, int year, Question question, CancellationToken cancellation) =>
        year is >= 1900 and <= 2300
            ? YearSummary.Of(year, await view.CapacityTestsAsync(Within(question, new(year, 1, 1), new(year, 12, 31)), cancellation))
            : throw new RefusedException($"The year is {year}. Expected one such as 2024.");

    /// <summary>Each generator, in the Season of the day asked.</summary>
    public static async Task<List<SeasonHsl>> SeasonHslsAsync(this LedgerView view, Question question, CancellationToken cancellation) =>
    [
        .. from tracked in await view.ResourcesAsync(question, cancellation)
           let resource = tracked.Resource
           where view.Rulebook.TestsCapacity() && resource.Kind == ResourceKind.Generation
               && Question.Fits(question.Qse, resource.QseAtEndOf(question.AsOf))
           select SeasonHsl.Of(resource, question.AsOf),
    ];

    public static async Task<List<Duty>> CapacityDutiesAsync(this LedgerView view, Question question, CancellationToken cancellation) =>
    [
        .. from tracked in await view.ResourcesAsync(question, cancellation)
           from duty in Duty.Of(tracked.Resource, question.AsOf)
           where Question.Fits(question.Qse, duty.Qse) && !(duty.DueOn < question.From)
           orderby duty.DueOn
           select duty,
    ];

    private static Question Within(Question question, LocalDate first, LocalDate last) =>
        question with { From = first, AsOf = LocalDate.Min(question.AsOf, last) };
}
