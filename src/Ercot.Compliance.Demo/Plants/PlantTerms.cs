using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Demo.Plants;

/// <summary>The ordinary life of a qualification: earned, used and renewed in time.</summary>
internal static class PlantTerms
{
    /// <summary>Qualifies in the fleet's first months, provides the service without a fault, and renews before the term ends.</summary>
    public static Plant Keep(this Plant plant, params Service[] services)
    {
        var first = plant.Fleet.FirstDay.PlusDays(plant.Dice.Between(20, 200));
        var (carried, exempt) = (plant.Dice.Chance(30), plant.Dice.Chance(70));
        foreach (var service in services)
        {
            first = first.PlusDays(plant.Dice.Between(1, 6));
            var renewal = first.PlusYears(5).PlusDays(-plant.Dice.Between(20, 90));
            _ = carried ? plant.Record(EventName.QualificationCarried, service, first, "Attested by the QSE") : plant.Pass(service, first);
            _ = exempt ? plant.Request(service, renewal) : plant.Pass(service, renewal);
            plant.Provide(service, first, plant.Fleet.Today);
        }

        return plant;
    }

    /// <summary>Passes a test and provides the service without a fault until that day, or today.</summary>
    public static Plant Serve(this Plant plant, Service service, LocalDate tested, LocalDate? until = null) =>
        plant.Pass(service, tested).Provide(service, tested, until ?? plant.Fleet.Today);

    /// <summary>Provides the service without a fault between two days, neither of them included.</summary>
    public static Plant Provide(this Plant plant, Service service, LocalDate after, LocalDate before) =>
        service == Service.Regulation ? plant.Regulate(after, before) : plant.FollowTheMarket(service, after, before);
}
