using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.InForce.EnergyDeployment;
using Ercot.Compliance.Domain.InForce.Responses;
using Ercot.Compliance.Domain.Records;

namespace Ercot.Compliance.Domain.Qualification;

/// <summary>Every way in which one Resource's facts bear on another's entries.</summary>
internal static class DerivedFacts
{
    public static IEnumerable<Derived> In(List<Resource> market) => [.. QsePeriods.In(market), .. LoadSums.In(market), .. IrrGroups.In(market)];

    /// <summary>Whether recording or withdrawing the fact can change any of them. So can a change of registration or QSE.</summary>
    public static bool MayFollowFrom(Resource resource, Fact fact) =>
        QsePeriods.IsShared(fact) || LoadSums.MayFollowFrom(resource, fact) || fact is GroupMembership || IrrGroups.IsMember(resource.Record);
}
