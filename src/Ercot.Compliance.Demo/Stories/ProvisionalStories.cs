using Ercot.Compliance.Demo.Plants;
using static Ercot.Compliance.Domain.Facts.ResourceKind;
using static Ercot.Compliance.Domain.Rulebooks.Service;

namespace Ercot.Compliance.Demo.Stories;

/// <summary>Provisional qualifications, granted and refused, and a move that ends a qualification.</summary>
internal static class ProvisionalStories
{
    public const string Running = "SALTPAN_LD1";

    public static void AddTo(Fleet fleet)
    {
        fleet.Add(Running, Fleet.Yaupon, Load, 40).Fail(Rrs, fleet.DaysAgo(48))
            .Grant(Rrs, fleet.DaysAgo(44), days: 120).Grant(Rrs, fleet.DaysAgo(40)).Provide(Rrs, fleet.DaysAgo(40), fleet.Today);

        // One failed test is the basis of one grant, so the second is refused and the load waits for its next test.
        fleet.Add("COLDSTOR_LD2", Fleet.Bluestem, Load, 25).Fail(Nonspin, fleet.DaysAgo(1000))
            .Grant(Nonspin, fleet.DaysAgo(990), days: 60).Grant(Nonspin, fleet.DaysAgo(920))
            .Serve(Nonspin, fleet.DaysAgo(860));

        var moved = fleet.DaysAgo(380);
        fleet.Add("FOXTAIL_GT1", Fleet.Caliche, Generation, 120).Serve(Rrs, fleet.DaysAgo(1900), until: moved)
            .Move(Fleet.Ocotillo, moved, capabilityDemonstrated: false)
            .Grant(Rrs, moved.PlusDays(2)).Grant(Rrs, moved.PlusDays(30))
            .Serve(Rrs, moved.PlusDays(55));
    }
}
