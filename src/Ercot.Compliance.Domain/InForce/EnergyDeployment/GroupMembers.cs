using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Domain.InForce.EnergyDeployment;

/// <summary>A plant's interval, with what it had declared by then.</summary>
internal sealed record IntervalPart(ClockInterval Interval, Characteristics? Declared);

/// <summary>The members of an IRR Group, as the group's own facts tell of them. Any other Resource has none.</summary>
internal sealed class GroupMembers
{
    private readonly List<Member> members;

    public GroupMembers(ResourceRecord record)
    {
        Copies = [.. record.Facts.OfType<MemberFact>()];
        members =
        [
            .. from copy in Copies
               group copy.Fact by copy.Member into facts
               select new Member(facts.Key, [.. IrrGroups.Spans(facts.OfType<GroupMembership>(), record.FindRegistration()?.Name ?? "")], [.. facts]),
        ];
    }

    public List<MemberFact> Copies { get; }

    /// <summary>The members of any time in the span, in order of name.</summary>
    public IEnumerable<string> NamesIn(Interval span) => members.Where(member => member.Spans.Exists(own => own.Start < span.End && span.Start < own.End))
        .Select(member => member.Name).Order(StringComparer.OrdinalIgnoreCase);

    /// <summary>The parts of a span in which the member belonged to the group.</summary>
    public IEnumerable<Interval> Within(string member, Interval span) =>
        from own in members.Single(each => each.Name == member).Spans
        where own.Start < span.End && span.Start < own.End
        select new Interval(Instant.Max(own.Start, span.Start), Instant.Min(own.End, span.End));

    /// <summary>The sums of the members that were On-Line. An interval that one of them has no telemetry for is missing for the group.</summary>
    public IEnumerable<(ClockInterval Sum, List<IntervalPart> Parts)> Sums(IEnumerable<ClockInterval> intervals)
    {
        foreach (var together in intervals.GroupBy(interval => interval.Start).OrderBy(together => together.Key))
        {
            var any = together.First();
            var due = members.FindAll(member => member.Spans.Exists(any.Overlaps) && !member.IsRecordedOffLine(any));
            var parts = due.Join(together, member => member.Name, interval => interval.Member, (member, own) => member.Part(own)).ToList();
            if (parts.Count == due.Count)
            {
                parts.RemoveAll(part => part.Interval.Statuses is [_, ..] statuses && statuses.All(Statuses.IsOffLine));
                yield return (Sum(together.Key, parts.ConvertAll(part => part.Interval)), parts);
            }
        }
    }

    private static ClockInterval Sum(Instant start, List<ClockInterval> parts) =>
        new(start, parts.Sum(part => part.SetPointMw), parts.Sum(part => part.PowerMw))
        {
            LslMw = parts.Exists(part => part.LslMw is null) ? null : parts.Sum(part => part.LslMw),
            RegulationAwarded = parts.Exists(part => part.RegulationAwarded),
            Statuses = parts.Count == 0 ? ["OFF"] : [.. parts.SelectMany(part => part.Statuses).Distinct()],
        };

    private sealed record Member(string Name, List<Interval> Spans, List<Fact> Facts)
    {
        public IntervalPart Part(ClockInterval own) =>
            new(own, Facts.OfType<Characteristics>().Where(declared => declared.At <= own.Start).MaxBy(declared => declared.At));

        public bool IsRecordedOffLine(ClockInterval interval) =>
            Facts.Exists(fact => fact is OperatingPeriod { Period: PeriodKind.OffLine } period && interval.Overlaps(new(period.At, period.Until)));
    }
}
