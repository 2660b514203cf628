using Ercot.Compliance.Demo.Plants;
using Ercot.Compliance.Domain.Calendar;
using static Ercot.Compliance.Domain.Facts.ResourceKind;
using static Ercot.Compliance.Domain.Rulebooks.Service;

namespace Ercot.Compliance.Demo.Stories;

/// <summary>Failed months and low weeks.</summary>
internal static class RegulationStories
{
    public const string ThreeFailedMonths = "MESCAL_ST1";
    public const string AtRisk = "PECAN_ESR1";
    public const string Restored = "QUAIL_CC1";

    public static void AddTo(Fleet fleet)
    {
        fleet.Add(ThreeFailedMonths, Fleet.Caliche, Generation, 380).Keep(Rrs)
            .Serve(Regulation, fleet.DaysAgo(1600), until: fleet.MonthsAgo(0).FirstDay()).FailMonths(3, 2, 1);

        fleet.Add(AtRisk, Fleet.Bluestem, Storage, 100).Serve(Rrs, fleet.DaysAgo(1098))
            .Serve(Regulation, fleet.DaysAgo(1100)).FailMonths(3, 1, 0).YesterdayAsTelemetry();

        var monday = fleet.DaysAgo(500).Monday();
        fleet.Add(Restored, Fleet.Larkspur, Generation, 450).Keep(Nonspin)
            .Serve(Regulation, fleet.DaysAgo(2100), until: monday.PlusWeeks(3)).Drift(monday, days: 21)
            .Request(Regulation, monday.PlusWeeks(5))
            .Serve(Regulation, monday.PlusWeeks(11));

        // Three failed months in six, none next to another.
        fleet.Add("ROCKSPG_CLR1", Fleet.Yaupon, ControllableLoad, 150)
            .Serve(Regulation, fleet.DaysAgo(1700), until: fleet.MonthsAgo(29).FirstDay()).FailMonths(35, 32, 30)
            .Fail(Regulation, fleet.MonthsAgo(28).OnDayOfMonth(9))
            .Serve(Regulation, fleet.MonthsAgo(27).OnDayOfMonth(14));

        // Two failed months cost it the exemption, so it takes the test.
        fleet.Add("SOTOL_ST3", Fleet.Ocotillo, Generation, 340)
            .Serve(Regulation, fleet.MonthsAgo(68).OnDayOfMonth(12))
            .FailMonths(15, 13)
            .Request(Regulation, fleet.MonthsAgo(11).OnDayOfMonth(6))
            .Pass(Regulation, fleet.MonthsAgo(9).OnDayOfMonth(20));
    }
}
