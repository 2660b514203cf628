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

    /// <summary>Null unless the two Resources had one QSE when the period began, and the second has intervals to score.</summary>
    public static OperatingPeriod? Copy(OperatingPeriod period, Resource giver, Resource taker)
    {
        var qse = giver.QseAt(period.At);
        var sameQse = qse != Registration.UnknownQse && string.Equals(qse, taker.QseAt(period.At), StringComparison.OrdinalIgnoreCase);
        return sameQse && giver.Name != taker.Name && DeploymentError.NameFor(taker.Kind) is not null ? period with { SharedBy = giver.Name } : null;
    }
}
