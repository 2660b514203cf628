using Ercot.Compliance.Demo.Plants;
using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.CapacityTests;

namespace Ercot.Compliance.Demo.Stories;

/// <summary>Capacity tests and the duties around them, for plants that the other stories have added.</summary>
internal static class CapacityStories
{
    private const int TestMinutes = 120;

    public static void AddTo(Fleet fleet)
    {
        var day = fleet.MonthsAgo(1).OnDayOfMonth(12);
        var steam = Generator(fleet, DemoFleet.RetestedUnit, Fuel.Other).Test(day, pace: 0.7m, topShare: 0.93m);
        steam.Add(new RetestRequest(day.Start() + Duration.FromHours(17), "Mill back in service")).Test(day.PlusDays(1), retest: true);

        Generator(fleet, "HERON_ST2", Fuel.Other, filesOnDay: 19).Test(fleet.DaysAgo(200));

        // A hydro unit should not have been tested at all.
        Generator(fleet, "EGRET_HY1", Fuel.Hydro).Test(fleet.DaysAgo(140));

        Find(fleet, "KILNRD_LD1").Add(new Profile(fleet.DaysAgo(720).Start()) { UnderFrequencyRelay = true })
            .Add(new Filing(fleet.DaysAgo(690).Start(), FilingKind.RelayTested))
            .Add(new Filing(fleet.DaysAgo(345).Start(), FilingKind.TelemetryVerified));
    }

    private static Plant Find(Fleet fleet, string name) => fleet.Plants.Single(plant => plant.Name == name);

    private static Plant Generator(Fleet fleet, string name, Fuel fuel, int filesOnDay = 8)
    {
        var (plant, first) = (Find(fleet, name), Season.Containing(fleet.DaysAgo(365)));
        var since = first.FirstDay.Start();
        plant.Add(new Profile(since) { CapacityMw = plant.CapacityMw, Fuel = fuel }).Add(new RampRate(since, 0, plant.CapacityMw / 100m));
        for (var season = first; season.FirstDay.PlusDays(filesOnDay) <= fleet.Today; season = season.Next)
        {
            plant.Add(new Filing(plant.OfficeHours(season.FirstDay.PlusDays(filesOnDay - 1)), FilingKind.SeasonalHsl, season.Name, plant.CapacityMw));
        }

        return plant;
    }

    /// <param name="pace">Its speed, as a share of its ramp rate of 1% of HSL a minute.</param>
    /// <param name="topShare">Where it levels off, as a share of HSL.</param>
    private static Plant Test(this Plant plant, LocalDate day, decimal pace = 1.2m, decimal topShare = 1.01m, bool retest = false)
    {
        var (at, hsl) = (plant.OfficeHours(day), (decimal)plant.CapacityMw);
        var samples = Enumerable.Range(0, TestMinutes + 1).Select(minute => new OutputSample(
            minute * NodaConstants.SecondsPerMinute,
            Math.Round((hsl * Math.Min(topShare, 0.45m + (pace * minute / 100))) + (plant.Dice.Between(-3, 3) * hsl / 1000), 1)));
        var until = at + Duration.FromMinutes(TestMinutes);
        return plant.Add(new CapacityTest(at, until, hsl) { LslMw = hsl * 0.3m, Retest = retest, ServicesReleased = true, Ontest = true })
            .Add(new TestOutput(at, 1, [.. samples]))
            .Add(new Filing(plant.OfficeHours(day.PlusDays(1)), FilingKind.TestForm));
    }
}
