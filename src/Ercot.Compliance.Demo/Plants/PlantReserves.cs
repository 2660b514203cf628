using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Demo.Plants;

/// <summary>RRS and Non-Spin deployments, and the recalls that end them.</summary>
internal static class PlantReserves
{
    /// <summary>Takes part in most of the market's deployments between two days, and passes each.</summary>
    public static Plant FollowTheMarket(this Plant plant, Service service, LocalDate after, LocalDate before)
    {
        foreach (var at in plant.Fleet.MarketDeployments(service).Where(at => at.Day() > after && at.Day() < before && plant.Dice.Chance(75)))
        {
            plant.Add(plant.Deployment(service, at, passes: true));
            if (service == Service.Rrs || plant.Kind == ResourceKind.Load)
            {
                plant.Add(plant.Recall(service, at, returns: true));
            }
        }

        return plant;
    }

    public static Plant Deploy(this Plant plant, Service service, LocalDate day, bool passes = true, bool retest = false) =>
        plant.Add(plant.Deployment(service, plant.OfficeHours(day), passes) with { Retest = retest });

    public static Deployment Deployment(this Plant plant, Service service, Instant at, bool passes)
    {
        var (dice, deployment) = (plant.Dice, new Deployment(at, service));
        if (plant.Kind == ResourceKind.Load)
        {
            var baseline = plant.CapacityMw + dice.Noise(1);
            var response = plant.ReserveMw * (passes ? dice.Between(97, 110) : dice.Between(70, 90)) / 100m;
            return deployment with { InstructedMw = plant.ReserveMw, BaselineMw = baseline, LoadMw = baseline - response };
        }

        return service.Reserve().SnapshotMinutes is [30] ? deployment with { Minute30 = plant.Snapshot(30, passes) } : deployment with
        {
            Minute5 = dice.Chance(5) ? plant.Snapshot(5, within: false) with { Reversed = true } : plant.Snapshot(5, within: true),
            Minute10 = plant.Snapshot(10, passes),
            ScheduleUpdateSeconds = dice.Between(2, 9),
        };
    }

    public static Recall Recall(this Plant plant, Service service, Instant deployedAt, bool returns)
    {
        var (dice, recall) = (plant.Dice, new Recall(deployedAt + Duration.FromMinutes(45), service));
        if (plant.Kind == ResourceKind.Load)
        {
            var share = returns ? dice.Between(96, 100) : dice.Between(55, 85);
            return recall with { ObligationMw = plant.ReserveMw, ReturnedMw = plant.ReserveMw * share / 100m };
        }

        var basePoint = BasePointMw(plant);
        return recall with
        {
            BasePointMw = basePoint,
            StartMw = basePoint + plant.ReserveMw,
            NormalRampMwPerMinute = plant.ReserveMw / 5m,
            ReturnedMw = basePoint * (returns ? dice.Between(97, 103) : dice.Between(112, 120)) / 100m,
        };
    }

    public static Snapshot Snapshot(this Plant plant, int minute, bool within)
    {
        var expected = BasePointMw(plant) + (plant.ReserveMw * Math.Min(minute, 10) / 10m);
        return new(expected, expected + (within ? plant.Dice.Noise(4) : -plant.Dice.Between(62, 110) / 10m));
    }

    private static decimal BasePointMw(Plant plant) => plant.CapacityMw * 3 / 5;
}
