using Ercot.Compliance.Demo;
using Ercot.Compliance.Domain.CapacityTests;
using static Ercot.Compliance.Domain.Tests.CapacityTests.Units;

namespace Ercot.Compliance.Domain.Tests.CapacityTests;

public sealed class DutyTests
{
    private static readonly Filing SpringHsl = new(At("2026-03-02"), FilingKind.SeasonalHsl, SeasonName.Spring, 400);

    [Theory]
    [InlineData("2026-02-20 09:00", "2026-03-20", "met")]
    [InlineData("2026-03-15 23:59", "2026-03-20", "met")]
    [InlineData("2026-03-16 00:00", "2026-03-20", "late")]
    [InlineData("2026-06-02 00:00", "2026-03-15", "open")]
    [InlineData("2026-06-02 00:00", "2026-03-16", "overdue")]
    [InlineData("2026-06-02 00:00", "2026-06-01", "missed")]
    public void A_seasonal_HSL_is_owed_in_the_first_15_days(string filed, string day, string state) =>
        Assert.Equal($"2026-03-15 {state}", Unit().With(SpringHsl with { At = At(filed) }).Duties(day, DeadlineKind.SeasonalHsl)[0]);

    [Fact]
    public void It_is_owed_only_by_a_generator_over_10_MW_that_runs_in_the_Season()
    {
        Assert.Empty(Owed(Unit().With(new Profile(At("2026-03-02")) { CapacityMw = 10 })));
        Assert.Equal(2, Owed(Unit().With(new Profile(At("2026-03-02")) { CapacityMw = 10.1m })).Length);
        Assert.Equal(["2026-06-15 open"], Owed(Unit().With(new Filing(At("2026-03-02"), FilingKind.NotOperating, SeasonName.Spring))));
        Assert.Empty(Owed(Unit().With(new ResourceEvent(At("2026-03-15"), EventName.Retired, null))));

        static string[] Owed(History unit) => unit.Duties("2026-04-01", DeadlineKind.SeasonalHsl);
    }

    [Theory]
    [InlineData("2026-07-13", 400, "filed")]
    [InlineData("2026-07-14", 380, "failed test of 2026-07-14")]
    [InlineData("2026-07-15", 402, "passed retest of 2026-07-15")]
    [InlineData("2026-09-01", null, "not filed")]
    public void A_failure_lowers_the_Seasons_HSL_until_a_retest_passes(string day, int? hsl, string basis)
    {
        var unit = Unit().With(new Filing(At("2026-06-10"), FilingKind.SeasonalHsl, SeasonName.Summer, 400)).Takes(Jump(60, to: 380))
            .With(new RetestRequest(At("2026-07-14 19:00"))).Takes(Jump(60, to: 402), Test("2026-07-15 09:00"));

        var season = SeasonHsl.Of(unit.Resource, Day(day));

        Assert.Equal((hsl, basis), (season.HslMw, season.Basis));
    }

    [Theory]
    [InlineData("nodal", "2026-07-14 19:00", "2026-07-15 19:00", "met")]
    [InlineData("nodal", "2026-07-14 19:00", "2026-07-15 19:01", "late")]
    [InlineData("nodal", "2026-03-07 12:00", "2026-03-08 13:00", "met")]
    [InlineData("nodal", "2026-10-31 12:00", "2026-11-01 11:01", "late")]
    [InlineData("nodal-2026", "2026-07-16 19:00", "2026-07-21 23:59", "met")]
    [InlineData("nodal-2026", "2026-07-16 19:00", "2026-07-22 00:00", "late")]
    public void A_retest_is_due_in_24_hours_or_now_in_three_Business_Days(string rulebook, string asked, string held, string state) =>
        Assert.EndsWith(
            state,
            Assert.Single(
                Unit().Under(BuiltInRulebooks.Find(rulebook)!).With(new RetestRequest(At(asked))).With(Test(held) with { Retest = true })
                    .Duties("2026-12-01", DeadlineKind.CapacityRetest)));

    [Fact]
    public void The_rule_in_force_allows_two_retests_in_a_calendar_month()
    {
        string[] days = ["2026-07-01", "2026-07-15", "2026-07-31", "2026-08-01"];
        var unit = days.Aggregate(Unit().Under(Current), (all, day) => all.With(new RetestRequest(At(day))).With(Test($"{day} 10:00")));

        Assert.Equal([0, 0, 1, 0], unit.Results().Select(test => test.Flags.Count(flag => flag.Kind == FlagKind.TooManyRetests)));
        Assert.Equal(["met", "met", "refused", "met"], unit.Duties("2026-08-10", DeadlineKind.CapacityRetest).Select(duty => duty[11..]));
    }

    [Theory]
    [InlineData("2026-07-16 23:59", "met")]
    [InlineData("2026-07-17 00:00", "late")]
    public void The_form_is_due_in_two_Business_Days_and_one_forgotten_earlier_does_not_take_it(string filed, string state) => Assert.Equal(
        ["2026-04-03 overdue", $"2026-07-16 {state}"],
        Unit().With(Test("2026-04-01 10:00")).With(Test()).With(new Filing(At(filed), FilingKind.TestForm))
            .Duties("2026-08-01", DeadlineKind.CapacityTestForm));

    [Theory]
    [InlineData("test-form", "2024-01-10 overdue", "2025-01-10 open")]
    [InlineData("telemetry-verified", "2025-01-05 open", "2025-01-10 open")]
    [InlineData("relay-tested", "2024-01-10 overdue", "2026-01-05 open")]
    [InlineData("response-verified", "2025-01-05 open", "2026-01-05 open")]
    public void A_loads_telemetry_is_checked_yearly_and_its_relay_every_two_years(string filing, string telemetry, string relay)
    {
        var load = Load(ResourceKind.Load).With(new Filing(At("2024-01-05"), Names.Find<FilingKind>(filing)!.Value));

        Assert.Equal([telemetry, relay], load.Duties("2024-06-01", DeadlineKind.TelemetryCheck, DeadlineKind.RelayTest));
    }

    [Fact]
    public void The_months_run_from_the_last_check_or_else_from_the_first_qualification_for_any_service() => Assert.Equal(
        ["2025-01-10 open", "2025-03-01 open"],
        Load(ResourceKind.Load).Fails("2022-06-01").Passes("2023-09-01")
            .With(new ResourceEvent(At("2023-05-01"), EventName.TestPassed, Service.Nonspin))
            .With(new Filing(At("2024-01-05"), FilingKind.TelemetryVerified)).With(new Filing(At("2024-03-01"), FilingKind.TelemetryVerified))
            .Duties("2024-06-01", DeadlineKind.RelayTest, DeadlineKind.TelemetryCheck));

    [Fact]
    public void A_generator_has_none_of_a_loads_duties_and_a_load_has_none_without_a_profile()
    {
        Assert.Empty(Duty.Of(Load(ResourceKind.Generation).Resource, Day("2024-06-01")));
        Assert.Empty(Duty.Of(History.Qualified(Service.Rrs, ResourceKind.Load).Resource, Day("2024-06-01")));
    }

    [Fact]
    public void A_controllable_load_needs_an_interruption_and_a_verified_capability_before_it_first_provides()
    {
        var load = Load(ResourceKind.ControllableLoad).With(new Filing(At("2023-02-01"), FilingKind.InterruptionTested))
            .With(new Deployment(At("2023-03-01 17:00"), Service.Rrs));

        Assert.Equal(["2023-01-10 met", "2023-01-10 open"], On("2023-02-28"));
        Assert.Equal(["2023-03-01 met", "2023-03-01 overdue"], On("2023-03-01"));

        string[] On(string day) => load.Duties(day, DeadlineKind.InterruptionTest, DeadlineKind.CapabilityVerification);
    }

    [Theory]
    [InlineData("2023-02-01 00:00", "2023-01-31", "2023-01-10 open")]
    [InlineData("2023-02-01 00:00", "2023-04-01", "2023-02-01 met")]
    [InlineData("2023-02-01 00:01", "2023-04-01", "2023-02-01 late")]
    public void A_scored_hour_is_providing_too_and_the_first_interruption_counts(string tested, string day, string duty) => Assert.Equal(
        [duty],
        Load(ResourceKind.Load).Scores("2023-02-01", 1, 1).Deploys("2023-03-01").With(new Filing(At(tested), FilingKind.InterruptionTested))
            .With(new Filing(At("2023-03-15"), FilingKind.InterruptionTested)).Duties(day, DeadlineKind.InterruptionTest));

    [Theory]
    [InlineData(29.999, "met")]
    [InlineData(30, "open")]
    public void Test_readings_in_which_the_load_fell_are_an_interruption(decimal after, string state) => Assert.Equal(
        [$"2023-01-10 {state}"],
        Load(ResourceKind.Load).With(new TestReading(At("2023-02-01"), Service.Rrs, At("2023-02-01")) { LoadBeforeMw = 30, LoadAfterMw = after })
            .Duties("2023-03-01", DeadlineKind.InterruptionTest));

    [Theory]
    [InlineData("nodal", "rrs", false, "interruption-test telemetry-check")]
    [InlineData("nodal", "nonspin", true, "interruption-test telemetry-check")]
    [InlineData("nodal-2026", "rrs", false, "interruption-test")]
    [InlineData("nodal-2026", "ecrs", true, "interruption-test telemetry-check relay-test")]
    [InlineData("nodal", "ecrs", true, "")]
    public void What_a_load_owes_depends_on_its_relay_and_on_what_it_is_qualified_for(string rulebook, string service, bool relay, string duties)
    {
        var load = History.Current(Names.Find<Service>(service)!.Value, ResourceKind.Load).Under(BuiltInRulebooks.Find(rulebook)!)
            .With(new Profile(At("2026-01-01")) { UnderFrequencyRelay = relay });

        Assert.Equal(duties, string.Join(' ', Duty.Of(load.Resource, Day("2026-02-01")).Select(duty => duty.Kind.Name())));
    }

    [Fact]
    public void Each_Season_a_condenser_is_evaluated_and_a_controllable_load_is_listed_before_it_begins()
    {
        var hydro = Unit().With(new Profile(At("2026-03-02")) { SynchronousCondenser = true });
        var load = Load(ResourceKind.ControllableLoad).With(new Filing(At("2023-02-28 17:00"), FilingKind.ControllableLoadListed, SeasonName.Spring));

        Assert.Equal(["2026-05-31 open", "2026-08-31 open"], hydro.Duties("2026-04-01", DeadlineKind.CondenserEvaluation));
        Assert.Equal(["2023-02-28 met", "2023-05-31 open"], load.Duties("2023-04-01", DeadlineKind.ControllableLoadList));
    }

    [Theory]
    [MemberData(nameof(Demo.DemoFleetTests.Days), MemberType = typeof(Demo.DemoFleetTests))]
    public void On_any_day_the_demo_has_a_unit_that_failed_and_then_passed_its_retest(string day, int seed)
    {
        var plant = DemoFleet.Plants(seed, Day(day)).Single(plant => plant.Name == DemoFleet.RetestedUnit);

        var tests = plant.Facts.Aggregate(new History(Service.Rrs), (history, fact) => history.With(fact)).Results();

        Assert.Equal([(false, Result.Fail), (true, Result.Pass)], tests.Select(test => (test.Retest, test.Result)));
    }

    private static History Load(ResourceKind kind) =>
        History.Qualified(Service.Rrs, kind).With(new Profile(At("2023-01-01")) { UnderFrequencyRelay = true });
}
