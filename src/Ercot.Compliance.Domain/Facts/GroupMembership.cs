using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Facts;

/// <summary>A wind or solar Resource belongs to an IRR Group (2.1) until the time given, or else until its next membership.</summary>
/// <param name="Group">The name under which the group is registered.</param>
internal sealed record GroupMembership(Instant At, string Group, Instant? Until) : Fact
{
    /// <summary>Of one Resource's memberships, each with the time in which it holds.</summary>
    public static List<(GroupMembership Membership, Interval Span)> Spans(IEnumerable<GroupMembership> memberships)
    {
        var all = memberships.OrderBy(membership => membership.At).ToList();
        var nextStarts = all.Skip(1).Select(next => next.At).Append(Instant.MaxValue);
        return [.. all.Zip(nextStarts, (one, next) => (one, new Interval(one.At, Instant.Min(one.Until ?? next, next))))];
    }

    public bool IsIn(string group) => string.Equals(Group, group, StringComparison.OrdinalIgnoreCase);

    public override string Table() => "irr-groups";

    public override string Key() => $"irr-group/{At.Iso()}";

    public override Instant When() => At;

    protected override string Describe(FactStyle style) => $"in the IRR Group {Group} from {At.Clock()}" + style.Figures(("until", Until?.Clock()));
}

/// <summary>An IRR Group's copy of a fact of one of its members.</summary>
internal sealed record MemberFact(string Member, Fact Fact) : Fact
{
    public override string? Table() => null;

    public override string DerivedFrom() => $"a fact of {Member}, a member of the group";

    public override string Key() => $"member/{Member.ToUpperInvariant()}/{Fact.Key()}";

    public override Instant When() => Fact.When();

    protected override string Describe(FactStyle style) => $"{Member}: {style.Of(Fact.Describe, Fact.InWords)}";
}
