using Ercot.Compliance.Demo;
using Ercot.Compliance.Demo.Plants;
using Ercot.Compliance.Domain.Draft.Exemptions;
using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Domain.Tests.Demo;

public sealed class DemoFleetTests
{
    /// <summary>Starts and ends of months and years, a leap day, and the days of and after each clock change.</summary>
    public static TheoryData<string, int> Days => new()
    {
        { "2026-12-21", DemoFleet.DefaultSeed }, { "2027-01-01", DemoFleet.DefaultSeed }, { "2027-01-02", DemoFleet.DefaultSeed },
        { "2026-12-31", 1 }, { "2027-03-01", 2 }, { "2027-03-14", 3 }, { "2027-03-15", 4 }, { "2027-03-31", 5 }, { "2027-11-07", 6 },
        { "2027-11-08", 7 }, { "2028-02-29", 8 }, { "2028-03-01", -9 }, { "2029-02-28", 0 }, { "2026-11-02", int.MaxValue },
    };

    [Theory]
    [MemberData(nameof(Days))]
    public void On_any_day_every_rule_has_bitten_and_every_highlight_is_true(string day, int seed)
    {
        var today = Day(day);
        var plants = DemoFleet.Plants(seed, today);
        var fleet = plants.Select(Judge).ToDictionary(resource => resource.Name);
        var entries = fleet.Values.SelectMany(Evaluation.Entries).Where(entry => entry.At < today.End()).ToList();

        Assert.Equal(EntryNames.All.Order(), entries.Select(entry => entry.Label()).Distinct().Order());
        AssertHighlights([.. DemoFleet.Highlights.Select(shown => Evaluation.AsOf(fleet[shown.Resource], shown.Service, today))], today);

        var incidents = entries.FindAll(entry => entry.Kind == EntryKind.Incident);
        Assert.True(incidents.Count(entry => entry.At.Day() >= today.PlusDays(-30)) >= 3);
        Assert.True(incidents.Count(entry => entry.ReportMonth() == today.ToYearMonth().PlusMonths(-1)) >= 3);
        Assert.InRange(incidents.DistinctBy(entry => entry.Resource).Count(), 1, fleet.Count / 2);
        Assert.Single(incidents, entry => entry.Reason == Reason.ProvidedUnqualified);
        Assert.Single(entries, entry => entry.Reason == Reason.NotAssessed);
        Assert.All(plants, plant => AssertImportable(plant, today));
    }

    [Fact]
    public void The_fleet_has_about_forty_Resources_of_every_kind_in_five_QSEs_and_about_100000_hours()
    {
        var plants = DemoFleet.Plants(DemoFleet.DefaultSeed, Day("2026-12-21"));

        Assert.InRange(plants.Count, 38, 42);
        Assert.Equal(Enum.GetValues<ResourceKind>(), plants.Select(plant => plant.Kind).Distinct().Order());
        Assert.Equal(5, plants.DistinctBy(plant => plant.Registration().Qse).Count());
        Assert.InRange(plants.Sum(plant => plant.Hours.Count), 90_000, 115_000);
        Assert.Single(plants.SelectMany(plant => TelemetryScoring.Hours(plant.Samples)), score => Math.Abs(score.DifferenceMw) > 5);
        Assert.All(DemoFleet.Highlights, shown => Assert.InRange(shown.Story.Length, 1, 70));
    }

    [Fact]
    public void The_seed_decides_the_files()
    {
        var files = DemoFleet.Generate(1, Day("2026-12-21"));

        Assert.Equal(files, DemoFleet.Generate(1, Day("2026-12-21")));
        Assert.NotEqual(files, DemoFleet.Generate(2, Day("2026-12-21")));
        Assert.Contains("\"Telemetry out of service, and no plan to repair it\"\n", files.Single(file => file.Name == "events.csv").Csv);
    }

    [Fact]
    public void The_dice_roll_the_published_SplitMix64_sequence()
    {
        var dice = new Dice(0);

        Assert.Equal((int)(0xE220A8397B1DCDAF % 1_000_000), dice.Between(0, 999_999));
        Assert.Equal((int)(0x6E789E6AA1B965F4 % 1_000_000), dice.Between(0, 999_999));
    }

    private static Resource Judge(Plant plant)
    {
        var hours = HourMarks.None.With([.. plant.Hours, .. TelemetryScoring.Hours(plant.Samples)], BuiltInRulebooks.Default);
        return Resource.From(new([plant.Registration(), .. plant.Facts], hours), BuiltInRulebooks.Default)!;
    }

    private static void AssertImportable(Plant plant, LocalDate today)
    {
        var hours = plant.Hours.Concat(TelemetryScoring.Hours(plant.Samples)).Select(score => score.Hour.Start).ToList();
        var times = plant.Facts.Select(fact => fact.When()).Concat(hours).ToList();

        Assert.Distinct(plant.Facts.Select(fact => fact.Key()));
        Assert.Equal(hours.Count, hours.Distinct().Count());
        Assert.All(plant.Facts, fact => Assert.Null(fact.MissingFor(plant.Kind)));
        Assert.InRange(plant.Registration().RegisteredOn, today.PlusYears(-6), times.Min().Day());
        Assert.True(times.Max() < today.Start());
    }

    private static void AssertHighlights(List<Standing> standings, LocalDate today) => Assert.Collection(
        standings.Select(standing => (Status: ServiceStatus.Of(standing, today), Outlook: ExemptionOutlook.Of(standing, today), standing.Entries)),
        threeMonths =>
        {
            Assert.Equal((State.Disqualified, today.ToYearMonth()), (threeMonths.Status.State, threeMonths.Status.Since?.Month()));
            Assert.StartsWith("3 months in a row", threeMonths.Status.Explanation);
        },
        atRisk =>
        {
            Assert.Equal((State.Qualified, new StrikeCount(Reason.RegulationMonths, 2, 3)), (atRisk.Status.State, atRisk.Status.Strikes[0]));
            Assert.Equal(today.Day == 1 ? null : false, atRisk.Status.Month?.Passing);
        },
        restored => Assert.Equal(
            [Reason.TestPassed, Reason.RegulationWeeks, Reason.TestPassed],
            restored.Entries.Where(entry => entry.Kind.AsState() is not null).Select(entry => entry.Reason)),
        oneFailure => Assert.Equal(
            (State.Disqualified, Reason.RrsDeployment, today.PlusDays(-12)),
            (oneFailure.Status.State, oneFailure.Status.Reason, oneFailure.Status.Since?.Day())),
        eligible => Assert.True(eligible is { Outlook.Eligible: true, Status.DaysLeft: < 60 }),
        nearly => Assert.Equal("1 more passed deployment", nearly.Outlook.Missing),
        expired => Assert.Equal(
            [Reason.TestPassed, Reason.TermEnded, Reason.ProvidedUnqualified, Reason.TooLate], expired.Entries.Select(entry => entry.Reason)),
        provisional => Assert.True(provisional.Status is { State: State.Provisional, Reason: Reason.FailedTest, DaysLeft: 49 }));
}
