using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.CapacityTests;

/// <summary>A generator's HSL for the Season of a day: as filed, and as tests have changed it. 8.1.1.2(1), (4).</summary>
/// <param name="Filing">Null when it owes none, or has no profile to tell.</param>
/// <param name="HslMw">Null when nothing gives it.</param>
internal sealed record SeasonHsl(
    string Resource, string Qse, string Season, LocalDate? DueOn, DutyState? Filing, Instant? FiledAt, decimal? FiledMw, decimal? HslMw, string Basis)
{
    public static SeasonHsl Of(Resource resource, LocalDate day)
    {
        var (book, season) = (new DutyBook(resource, day), Calendar.Season.Containing(day));
        var duty = SeasonDuties.Hsl(book, season);
        var filed = book.Filings(FilingKind.SeasonalHsl).LastOrDefault(filing => filing.IsFor(season));

        // The filing stands until a test fails or is repeated. From then on only a test can raise the HSL.
        var tested = JudgedTests.Of(resource, new(season.FirstDay.Start(), day.End())).Where(test => test.Result != Result.NotAssessed)
            .SkipWhile(test => test is { Result: Result.Pass, Retest: false }).LastOrDefault();
        var basis = tested is not null
            ? $"{(tested.Result == Result.Pass ? "passed" : "failed")} {(tested.Retest ? "retest" : "test")} of {tested.At.Day().Iso()}"
            : filed is not null ? "filed"
            : duty is not null ? "not filed"
            : book.ProfileOn(day) is null ? "no profile"
            : "none owed";
        return new(
            resource.Name, resource.QseAtEndOf(day), season.ToString(), duty?.DueOn, duty?.State, duty?.DoneAt ?? filed?.At, filed?.HslMw,
            tested is null ? filed?.HslMw : tested.TestedHslMw, basis);
    }
}
