using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.CapacityTests;

/// <summary>What comes round each Season: 8.1.1.2(1), (5) and (9).</summary>
internal static class SeasonDuties
{
    public static IEnumerable<Duty> Of(DutyBook book)
    {
        if (book.Facts<Profile>().FirstOrDefault() is not { } first)
        {
            return [];
        }

        var (from, last) = (Season.Containing(first.At.Day()), Season.Containing(book.Day).Next);
        return Enumerable.Range(from.Number, last.Number - from.Number + 1).Select(number => new Season(number))
            .SelectMany(season => new[] { Hsl(book, season), Condenser(book, season), ControllableLoad(book, season) }).OfType<Duty>();
    }

    /// <summary>Null when the Resource owes none for that Season.</summary>
    public static Duty? Hsl(DutyBook book, Season season)
    {
        var rulebook = book.Resource.Rulebook;
        var dueOn = season.FirstDay.PlusDays(rulebook.On(season.FirstDay, Setting.SeasonalHslDays).Whole() - 1);
        return book.Resource.Kind == ResourceKind.Generation
            && book.ProfileOn(dueOn)?.CapacityMw > rulebook[Setting.SeasonalHslAboveMw].On(season.FirstDay)
            ? Draw(book, season, DeadlineKind.SeasonalHsl, FilingKind.SeasonalHsl, dueOn, $"File its HSL for {season}.")
            : null;
    }

    private static Duty? Condenser(DutyBook book, Season season) => book.ProfileOn(season.LastDay) is { SynchronousCondenser: true }
        ? Draw(book, season, DeadlineKind.CondenserEvaluation, FilingKind.CondenserEvaluated, season.LastDay,
            $"Evaluate its capability as a synchronous condenser for {season}.")
        : null;

    private static Duty? ControllableLoad(DutyBook book, Season season) =>
        season.FirstDay.PlusDays(-1) is var eve && book.Resource.Kind == ResourceKind.ControllableLoad && book.ProfileOn(eve) is not null
            ? Draw(book, season, DeadlineKind.ControllableLoadList, FilingKind.ControllableLoadListed, eve,
                $"List it among the QSE's Controllable Load Resources for {season}.")
            : null;

    private static Duty? Draw(DutyBook book, Season season, DeadlineKind kind, FilingKind answer, LocalDate dueOn, string description)
    {
        var filed = book.Filings(answer).FirstOrDefault(filing => filing.IsFor(season));
        var idle = book.Filings(FilingKind.NotOperating).Any(filing => filing.IsFor(season))
            || book.Facts<ResourceEvent>().Any(fact => fact.Event == EventName.Retired && fact.At < dueOn.End());
        return idle && filed is null ? null : book.Draw(kind, Duty.EndOf(dueOn), filed?.At, description, season.LastDay);
    }
}
