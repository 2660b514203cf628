using Ercot.Compliance.Demo.Plants;
using Ercot.Compliance.Domain.Facts;
using static Ercot.Compliance.Domain.Facts.ResourceKind;
using static Ercot.Compliance.Domain.Rulebooks.Service;

namespace Ercot.Compliance.Demo.Stories;

/// <summary>Most of the fleet: Resources to which nothing bad happens.</summary>
internal static class HealthyPlants
{
    public static void AddTo(Fleet fleet)
    {
        fleet.Add("ANTLER_CC1", Fleet.Bluestem, Generation, 520).Keep(Regulation, Rrs, Nonspin);
        fleet.Add("ANTLER_CC2", Fleet.Bluestem, Generation, 540).Keep(Regulation, Rrs);
        fleet.Add("BURRO_GT1", Fleet.Bluestem, Generation, 90).Keep(Nonspin);
        fleet.Add("KILNRD_LD1", Fleet.Bluestem, Load, 45).Keep(Rrs);
        fleet.Add("CEDARGAP_ST1", Fleet.Caliche, Generation, 610).Keep(Regulation, Rrs);
        fleet.Add("DRYFORK_GT1", Fleet.Caliche, Generation, 85).Keep(Rrs, Nonspin);
        fleet.Add("HASHMILL_CLR1", Fleet.Caliche, ControllableLoad, 120).Keep(Rrs, Nonspin);
        fleet.Add("EGRET_HY1", Fleet.Larkspur, Generation, 60).Keep(Rrs);
        fleet.Add("FLINTRK_CC1", Fleet.Larkspur, Generation, 480).Keep(Regulation, Rrs, Nonspin);
        fleet.Add("DC_WESTGATE", Fleet.Larkspur, DcTie, 200).Keep(Rrs);
        fleet.Add("GRACKLE_GT1", Fleet.Ocotillo, Generation, 75).Keep(Nonspin);
        fleet.Add("BRINEWK_LD1", Fleet.Ocotillo, Load, 80).Keep(Rrs, Nonspin);
        fleet.Add("HERON_ST2", Fleet.Yaupon, Generation, 430).Keep(Regulation, Rrs);
        fleet.Add("AIRSEP_LD1", Fleet.Yaupon, Load, 35).Keep(Rrs);

        // Batteries came later.
        fleet.Add("JACKRBT_ESR2", Fleet.Ocotillo, Storage, 150).Serve(Regulation, fleet.DaysAgo(900)).Serve(Rrs, fleet.DaysAgo(897));
        fleet.Add("KESTREL_ESR1", Fleet.Yaupon, Storage, 100).Serve(Regulation, fleet.DaysAgo(540)).Serve(Nonspin, fleet.DaysAgo(533));
        fleet.Add("NOPAL_ESR1", Fleet.Caliche, Storage, 200).Serve(Regulation, fleet.DaysAgo(130)).Serve(Rrs, fleet.DaysAgo(128));

        fleet.Add("IRONWD_GT3", Fleet.Larkspur, Generation, 95).Keep(Rrs, Nonspin)
            .Move(Fleet.Yaupon, fleet.DaysAgo(700), capabilityDemonstrated: true);

        // Its hours under the capacity test are far off, and none of them counts.
        var tested = fleet.MonthsAgo(2).OnDayOfMonth(10);
        fleet.Add("LANTANA_CC1", Fleet.Ocotillo, Generation, 560)
            .Serve(Regulation, fleet.DaysAgo(1500)).Serve(Rrs, fleet.DaysAgo(1495)).CapacityTest(tested)
            .Record(EventName.GovernorPassed, Rrs, fleet.DaysAgo(300));
    }
}
