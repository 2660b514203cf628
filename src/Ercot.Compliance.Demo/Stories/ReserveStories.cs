using Ercot.Compliance.Demo.Plants;
using Ercot.Compliance.Domain.Facts;
using static Ercot.Compliance.Domain.Facts.ResourceKind;
using static Ercot.Compliance.Domain.Rulebooks.Service;

namespace Ercot.Compliance.Demo.Stories;

/// <summary>Failed deployments, late schedules, governors and recalls.</summary>
internal static class ReserveStories
{
    public const string OneFailure = "TULE_GT2";

    public static void AddTo(Fleet fleet)
    {
        fleet.Add(OneFailure, Fleet.Ocotillo, Generation, 180).Keep(Nonspin)
            .Serve(Rrs, fleet.DaysAgo(1300), until: fleet.DaysAgo(12)).Deploy(Rrs, fleet.DaysAgo(12), passes: false);

        // Neither a provisional grant nor an attestation restores a disqualified load; its test does.
        fleet.Add("ARCFURN_LD1", Fleet.Larkspur, Load, 110)
            .Serve(Rrs, fleet.DaysAgo(2000), until: fleet.DaysAgo(800)).Deploy(Rrs, fleet.DaysAgo(800), passes: false)
            .Grant(Rrs, fleet.DaysAgo(785))
            .Record(EventName.QualificationCarried, Rrs, fleet.DaysAgo(770), "Attested by the QSE")
            .Serve(Rrs, fleet.DaysAgo(730));

        fleet.Add("UMBER_ST1", Fleet.Yaupon, Generation, 400).Keep(Regulation)
            .Serve(Rrs, fleet.DaysAgo(1450), until: fleet.DaysAgo(75))
            .Record(EventName.GovernorFailed, Rrs, fleet.DaysAgo(330), "Frequency fell to 59.87 Hz")
            .Record(EventName.GovernorPassed, Rrs, fleet.DaysAgo(250), "Frequency fell to 59.89 Hz")
            .Record(EventName.GovernorFailed, Rrs, fleet.DaysAgo(190), "Frequency fell to 59.84 Hz")
            .Record(EventName.GovernorFailed, Rrs, fleet.DaysAgo(75), "Frequency fell to 59.88 Hz");

        var slow = fleet.Add("VERBENA_GT1", Fleet.Bluestem, Generation, 160).Keep(Rrs, Nonspin);
        var lastMonth = slow.OfficeHours(fleet.MonthsAgo(1).OnDayOfMonth(17));
        slow.Add(slow.Deployment(Rrs, lastMonth, passes: true) with { ScheduleUpdateSeconds = 16 }).Add(slow.Recall(Rrs, lastMonth, returns: false));

        var mill = fleet.Add("PULPMILL_LD1", Fleet.Caliche, Load, 60).Keep(Rrs, Nonspin);
        var (replaced, stranded) = (mill.OfficeHours(fleet.DaysAgo(210)), mill.OfficeHours(fleet.DaysAgo(6)));
        mill.Add(mill.Deployment(Rrs, replaced, passes: true)).Add(mill.Recall(Rrs, replaced, returns: false) with { Replaced = true })
            .Add(mill.Deployment(Nonspin, stranded, passes: true)).Add(mill.Recall(Nonspin, stranded, returns: false));
    }
}
