using Ercot.Compliance.Demo.Plants;
using Ercot.Compliance.Domain.Facts;
using static Ercot.Compliance.Domain.Facts.ResourceKind;
using static Ercot.Compliance.Domain.Rulebooks.Service;

namespace Ercot.Compliance.Demo.Stories;

/// <summary>Terms that end, requests to renew them, and tests out of the ordinary.</summary>
internal static class TermStories
{
    public const string Eligible = "WILLOW_CC1";
    public const string NearlyEligible = "YUCCA_GT4";
    public const string Expired = "ZINNIA_GT1";

    public static void AddTo(Fleet fleet)
    {
        var fiveYearsAgo = fleet.Today.PlusYears(-5);
        fleet.Add(Eligible, Fleet.Yaupon, Generation, 500).Serve(Rrs, fiveYearsAgo.PlusDays(45)).Serve(Nonspin, fiveYearsAgo.PlusDays(52));

        // The retest does not count, which leaves four passes in six, and the older failure is the next to drop out.
        fleet.Add(NearlyEligible, Fleet.Caliche, Generation, 70).Serve(Nonspin, fiveYearsAgo.PlusDays(140), until: fleet.DaysAgo(320))
            .Deploy(Nonspin, fleet.DaysAgo(310), passes: false).Deploy(Nonspin, fleet.DaysAgo(303), retest: true)
            .Deploy(Nonspin, fleet.DaysAgo(240)).Deploy(Nonspin, fleet.DaysAgo(185))
            .Deploy(Nonspin, fleet.DaysAgo(120), passes: false)
            .Deploy(Nonspin, fleet.DaysAgo(70)).Deploy(Nonspin, fleet.DaysAgo(25));

        fleet.Add(Expired, Fleet.Larkspur, Generation, 65).Serve(Nonspin, fiveYearsAgo.PlusDays(-50), until: fleet.DaysAgo(55))
            .Deploy(Nonspin, fleet.DaysAgo(20)).Request(Nonspin, fleet.DaysAgo(15));

        // It asks with three deployments on record, and again before the wait is over.
        fleet.Add("AGARITA_ESR1", Fleet.Larkspur, Storage, 50).Request(Rrs, fleet.DaysAgo(430)).Pass(Rrs, fleet.DaysAgo(400))
            .Deploy(Rrs, fleet.DaysAgo(370)).Deploy(Rrs, fleet.DaysAgo(320)).Deploy(Rrs, fleet.DaysAgo(280))
            .Request(Rrs, fleet.DaysAgo(260)).Provide(Rrs, fleet.DaysAgo(260), fleet.Today).Request(Rrs, fleet.DaysAgo(100));

        var retired = fleet.DaysAgo(620);
        fleet.Add("OLDMILL_ST1", Fleet.Bluestem, Generation, 230)
            .Serve(Regulation, fleet.DaysAgo(2150), until: retired).Serve(Rrs, fleet.DaysAgo(2145), until: retired)
            .Record(EventName.Retired, null, retired, "End of commercial operation");

        fleet.Add("CHOLLA_GT2", Fleet.Ocotillo, Generation, 110).Keep(Rrs).Serve(Nonspin, fleet.DaysAgo(1200), until: fleet.DaysAgo(160))
            .Record(EventName.Disqualified, Nonspin, fleet.DaysAgo(160), "Telemetry out of service, and no plan to repair it");

        var year = fleet.Today.Year - 2;
        var doubted = fleet.Add("DEWBERRY_GT1", Fleet.Bluestem, Generation, 140).Keep(Nonspin).Serve(Rrs, fleet.DaysAgo(1650))
            .Fail(Rrs, new(year, 3, 4), unannounced: true)
            .Pass(Rrs, new(year, 5, 20), unannounced: true)
            .Pass(Rrs, new(year, 10, 8), unannounced: true);
        var late = doubted.Readings(Rrs, new(year, 4, 2), passes: true);
        doubted.Add(late with { WindowStart = late.At - Duration.FromHours(9) });
    }
}
