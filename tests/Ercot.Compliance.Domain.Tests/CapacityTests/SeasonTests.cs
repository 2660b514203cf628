using Ercot.Compliance.Domain.CapacityTests;
using Ercot.Compliance.Domain.Deadlines;
using static Ercot.Compliance.Domain.Tests.CapacityTests.Units;

namespace Ercot.Compliance.Domain.Tests.CapacityTests;

public sealed class SeasonTests
{
    private const string Day20 = "2026-07-20";

    [Theory]
    [InlineData(false, 400, "filed")]
    [InlineData(true, 405, "passed retest of 2026-07-14")]
    public void A_passed_test_leaves_the_filed_HSL_unless_it_is_a_retest(bool retest, int hsl, string basis)
    {
        var season = Summer(Unit().With(Filed("2026-06-10", 400)).Takes(Jump(60, to: 405), Test() with { Retest = retest }));

        Assert.Equal((hsl, basis), (season.HslMw, season.Basis));
    }

    [Fact]
    public void The_first_filing_meets_the_duty_and_the_last_gives_the_HSL() => Assert.Equal(
        new("UNIT_1", "QALPHA", "Summer 2026", Day("2026-06-15"), DutyState.Met, At("2026-06-10"), 390, 390, "filed"),
        Summer(Unit().With(Filed("2026-06-10", 400)).With(Filed("2026-07-01", 390))));

    [Fact]
    public void A_unit_that_owes_no_HSL_says_why_and_may_still_file_one()
    {
        var small = new History(Service.Rrs).With(new Profile(At("2026-01-01")) { CapacityMw = 10 });

        Assert.Equal(("no profile", "none owed"), (Summer(new(Service.Rrs)).Basis, Summer(small).Basis));
        Assert.Equal(At("2026-06-20"), Summer(small.With(Filed("2026-06-20", 9))).FiledAt);
    }

    [Theory]
    [InlineData("2026-03-15 23:59", 0)]
    [InlineData("2026-03-16 00:00", 1)]
    public void Retirement_lifts_only_what_was_not_yet_overdue(string retired, int duties) =>
        Assert.Equal(duties, Unit().Retires(retired).Duties("2026-04-01", DeadlineKind.SeasonalHsl).Length);

    [Theory]
    [InlineData("2026-03-15 23:59", "QBRAVO")]
    [InlineData("2026-03-16 00:00", "QALPHA")]
    public void A_duty_is_that_of_the_QSE_on_its_last_day(string moved, string qse) =>
        Assert.Equal(qse, Duty.Of(Unit().Moves(moved).Resource, Day("2026-04-01"))[0].Qse);

    [Theory]
    [InlineData("2026-05-31", "overdue")]
    [InlineData("2026-06-01", "missed")]
    public void An_HSL_can_be_filed_late_until_its_Season_ends(string day, string state) =>
        Assert.Equal($"2026-03-15 {state}", Unit().Duties(day, DeadlineKind.SeasonalHsl)[0]);

    [Fact]
    public void Only_what_is_open_or_overdue_is_a_deadline() => Assert.Equal(
        [("seasonal-hsl/UNIT_1/2026-06-15", -35), ("seasonal-hsl/UNIT_1/2026-09-15", 57)],
        Deadline.OfDuties(Unit().With(Test()).With(new Filing(At("2026-07-15"), FilingKind.TestForm)).Resource, Day(Day20))
            .Select(deadline => (deadline.Id, deadline.DaysLeft)));

    [Fact]
    public void Of_the_duties_from_before_the_rules_in_force_only_the_overdue_are_kept() => Assert.Equal(
        ["2025-07-16 overdue", "2025-12-15 overdue", "2026-03-15 open"],
        new History(Service.Rrs).Under(Current).With(new Profile(At("2025-06-01")) { CapacityMw = 400 }).With(Test("2025-07-14 14:00"))
            .Duties("2026-01-01", Enum.GetValues<DeadlineKind>()));

    [Fact]
    public void Without_a_profile_nothing_recurs() =>
        Assert.Equal(["2026-07-16 overdue"], new History(Service.Rrs).With(Test()).Duties(Day20, Enum.GetValues<DeadlineKind>()));

    [Fact]
    public void A_rulebook_without_capacity_tests_has_neither_duties_nor_results()
    {
        var unit = Unit().Under(RulebookYaml.Parse("name: mine\nextends: nodal\nrules: [term]", "mine.yaml")).Takes(Jump(60));

        Assert.Empty(Duty.Of(unit.Resource, Day(Day20)));
        Assert.Empty(unit.Results());
    }

    private static Filing Filed(string at, decimal mw) => new(At(at), FilingKind.SeasonalHsl, SeasonName.Summer, mw);

    private static SeasonHsl Summer(History unit) => SeasonHsl.Of(unit.Resource, Day(Day20));
}
