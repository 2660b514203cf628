using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Demo.Plants;

/// <summary>Qualification tests: Regulation's as a recorded result, the reserves' as readings for the rules to judge.</summary>
internal static class PlantTests
{
    public static Plant Pass(this Plant plant, Service service, LocalDate day, bool unannounced = false) =>
        plant.Test(service, day, passes: true, unannounced);

    public static Plant Fail(this Plant plant, Service service, LocalDate day, bool unannounced = false) =>
        plant.Test(service, day, passes: false, unannounced);

    public static TestReading Readings(this Plant plant, Service service, LocalDate day, bool passes)
    {
        var (dice, at) = (plant.Dice, plant.OfficeHours(day));
        var reading = new TestReading(at, service, at - Duration.FromHours(dice.Between(1, 3)));
        if (reading.IsLoadTest(plant.Kind))
        {
            var response = plant.ReserveMw * (passes ? dice.Between(97, 103) : dice.Between(84, 92)) / 100m;
            return reading with { InstructedMw = plant.ReserveMw, LoadBeforeMw = plant.CapacityMw, LoadAfterMw = plant.CapacityMw - response };
        }

        return !service.Reserve().StartsOffline
            ? reading with { ScheduleUpdateSeconds = dice.Between(3, 9), Minute5 = plant.Snapshot(5, true), Minute10 = plant.Snapshot(10, passes) }
            : reading with { ScheduleUpdateSeconds = dice.Between(300, 1200), Minute30 = plant.Snapshot(30, passes), OnlineAtMinute30 = true };
    }

    private static Plant Test(this Plant plant, Service service, LocalDate day, bool passes, bool unannounced) => plant.Add(
        service == Service.Regulation
            ? new ResourceEvent(plant.OfficeHours(day), passes ? EventName.TestPassed : EventName.TestFailed, service) { Unannounced = unannounced }
            : plant.Readings(service, day, passes) with { Unannounced = unannounced });
}
