using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Records;

namespace Ercot.Compliance.Domain.InForce.EnergyDeployment;

/// <summary>Periods that are recorded for one Resource and hold for all of its QSE's.</summary>
internal static class QsePeriods
{
    /// <summary>8.1.1.4.1(5)(b), (i): Emergency Base Points are issued to the QSE, and the network links are the QSE's.</summary>
    public static IEnumerable<OperatingPeriod> RecordedIn(ResourceRecord record) => record.Facts.OfType<OperatingPeriod>()
        .Where(period => period is { SharedBy: null, Period: PeriodKind.EmergencyBasePoints or PeriodKind.LinksDown });

    /// <summary>What a Resource takes from another: the periods that began while the two had one QSE.</summary>
    public static IEnumerable<OperatingPeriod> Copies(Resource giver, Resource taker) =>
        from period in RecordedIn(giver.Record)
        let qse = giver.QseAt(period.At)
        where giver != taker && DeploymentError.NameFor(taker.Kind) is not null
        where qse != Registration.UnknownQse && string.Equals(qse, taker.QseAt(period.At), StringComparison.OrdinalIgnoreCase)
        select period with { SharedBy = giver.Name };
}
