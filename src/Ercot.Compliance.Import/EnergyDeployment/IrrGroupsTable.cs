using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Tables;
using static Ercot.Compliance.Import.Headers.CommonColumns;

namespace Ercot.Compliance.Import.EnergyDeployment;

internal sealed class IrrGroupsTable() : FactTable<GroupMembership>("irr-groups", Resource, Group, From, End, RepeatedHour)
{
    private static readonly Column Group = new("group", "The name under which the IRR Group is registered.") { Required = true, Aliases = ["irrgroup"] };
    private static readonly Column From = At with { Description = "The date or time from which the Resource belongs to it." };
    private static readonly Column End = Until with { Description = "When it left, unless a later row says where to." };

    public override RowGuide Guide => new(
        "membership", "A wind or solar Resource's place in an IRR Group.", "resource=UNIT_7 group=SAGE_GROUP at=2026-01-01");

    protected override GroupMembership Read(Row row, RowTimes times)
    {
        var (at, until) = (times.Time(From), times.Time(End, flagged: false));
        if (until <= at)
        {
            row.Refuse(End, "Expected a time after at.");
        }

        return new(at ?? default, row.Identifier(Group) ?? "", until);
    }

    protected override Cell[] Identity(GroupMembership fact) => [new(From, fact.At)];

    protected override Cell[] Values(GroupMembership fact) => [new(Group, fact.Group), new(End, fact.Until)];
}
