using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Records;

namespace Ercot.Compliance.Domain.InForce.EnergyDeployment;

/// <summary>An IRR Group is registered as a Resource, and holds copies of what its members' scores would need: 8.1.1.4.1(1), (5)(c), (7).</summary>
internal static class IrrGroups
{
    public static bool IsMember(ResourceRecord record) => record.Facts.OfType<GroupMembership>().Any();

    public static bool IsGroup(ResourceRecord record) => record.Facts.OfType<MemberFact>().Any();

    public static IEnumerable<Derived> In(List<Resource> market) =>
        from member in market
        where IsMember(member.Record)
        from taker in market
        where Spans(member, taker.Name).Any()
        from fact in member.Record.Facts.ButDeployments
        where fact is GroupMembership or Characteristics or OperatingPeriod { SharedBy: null } || Exclusion.TestOf(fact) is not null
        select new Derived(taker, new MemberFact(member.Name, fact), member, fact.Key());

    /// <summary>Of a member's intervals, those that are the group's. None goes to a group of another QSE.</summary>
    public static IEnumerable<ClockInterval> PartOf(Resource member, Resource group, IEnumerable<ClockInterval> intervals)
    {
        var spans = Spans(member, group.Name).ToList();
        return intervals.Where(interval => spans.Exists(interval.Overlaps) && member.HasQseOf(group, interval.Start))
            .Select(interval => interval with { Member = member.Name });
    }

    public static IEnumerable<Interval> Spans(Resource member, string group) => Spans(member.Record.Facts.OfType<GroupMembership>(), group);

    public static IEnumerable<Interval> Spans(IEnumerable<GroupMembership> memberships, string group) =>
        GroupMembership.Spans(memberships).Where(pair => pair.Membership.IsIn(group)).Select(pair => pair.Span);
}
