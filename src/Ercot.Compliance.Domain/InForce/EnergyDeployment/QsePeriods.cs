using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Records;

namespace Ercot.Compliance.Domain.InForce.EnergyDeployment;

/// <summary>Periods that are recorded for one Resource and hold for all that had its QSE when they began.</summary>
internal static class QsePeriods
{
    /// <summary>8.1.1.4.1(5)(b), (i): Emergency Base Points are issued to the QSE, and the network links are the QSE's.</summary>
    public static bool IsShared(Fact fact) => fact is OperatingPeriod { SharedBy: null, Period: PeriodKind.EmergencyBasePoints or PeriodKind.LinksDown };

    public static IEnumerable<Derived> In(List<Resource> market) =>
        from giver in market
        from period in giver.Record.Facts.OfType<OperatingPeriod>()
        where IsShared(period) && giver.QseAt(period.At) != Registration.UnknownQse
        from taker in market
        where taker != giver && DeploymentError.NameFor(taker.Kind) is not null && giver.HasQseOf(taker, period.At)
        select new Derived(taker, period with { SharedBy = giver.Name }, giver, period.Key());
}
