using Ercot.Compliance.Domain.InForce.EnergyDeployment;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Ledger.Changes;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Ledger.Telemetry;
using Marten;

namespace Ercot.Compliance.Ledger.Metering;

/// <summary>Keeps each IRR Group's copy of its members' intervals in step with theirs.</summary>
/// <param name="changes">Of every Resource, by stream.</param>
/// <param name="market">As the commit leaves them.</param>
internal sealed class GroupIntervals(IQuerySession session, Dictionary<string, ResourceChange> changes, List<Resource> market)
{
    private readonly List<Resource> members = market.FindAll(resource => IrrGroups.IsMember(resource.Record));

    /// <summary>Refuses a commit that would leave a member's intervals scored nowhere, or a group's twice.</summary>
    public async Task CheckAsync(CancellationToken cancellation)
    {
        var faults = new FaultList();
        foreach (var member in members)
        {
            foreach (var membership in member.Record.Facts.OfType<GroupMembership>())
            {
                var row = ChangeOf(member).Events.OfType<FactRecorded>().LastOrDefault(recorded => recorded.Fact == membership);
                if (await ProblemAsync(member, membership, row is not null, cancellation) is not { } problem)
                {
                    continue;
                }

                faults.Add(row is not null
                    ? new Fault(row.Source, "group", membership.Group, problem)
                    : throw new RefusedException($"{member.Name} belongs to the IRR Group {membership.Group}. {problem}"));
            }
        }

        faults.ThrowIfAny();
    }

    public async Task<List<LedgerEvent>> NewsAsync(ResourceChange change, CancellationToken cancellation)
    {
        var name = change.After.Record.FindRegistration()?.Name ?? "";
        var own = members.FindAll(member => IrrGroups.Spans(member, name).Any());
        if (own.Count == 0 && !IrrGroups.IsGroup(change.Before.Record))
        {
            return [];
        }

        // Who belongs changes seldom, and may bear on any day. Otherwise only the days that the commit measures can differ.
        var regrouped = changes.Values.Any(one => (one.MayMove() && (one == change || IrrGroups.IsMember(one.After.Record)))
            || !one.Before.Record.Facts.OfType<GroupMembership>().SequenceEqual(one.After.Record.Facts.OfType<GroupMembership>()));
        var days = regrouped ? null : own.SelectMany(member => ChangeOf(member).Events).OfType<IntervalsMeasured>().Select(day => day.Day).ToHashSet();
        List<(IntervalsMeasured Day, ClockInterval Interval)> parts = [];
        foreach (var member in own.OrderBy(member => member.Name, StringComparer.OrdinalIgnoreCase))
        {
            var group = market.Single(resource => resource.Name == name);
            parts.AddRange((await StandingAsync(ChangeOf(member), days, cancellation))
                .SelectMany(day => IrrGroups.PartOf(member, group, day.Intervals()), (day, interval) => (day, interval)));
        }

        var (due, held) = (parts.ToLookup(part => part.Day.Day), (await StandingAsync(change, days, cancellation)).ToDictionary(day => day.Day));
        return
        [
            .. from day in due.Select(part => part.Key).Union(held.Keys).Order()
               let intervals = due[day].Select(part => part.Interval).ToList()
               where held.GetValueOrDefault(day)?.Holds(intervals) != true
               select IntervalsMeasured.Of(day, due[day].Any() ? due[day].First().Day.Source : held[day].Source, intervals),
        ];
    }

    private ResourceChange ChangeOf(Resource resource) => changes[StreamKeys.Resource(resource.Name)];

    private async Task<string?> ProblemAsync(Resource member, GroupMembership membership, bool isNew, CancellationToken cancellation)
    {
        if (market.Find(resource => membership.IsIn(resource.Name)) is not { } group || (isNew && !member.HasQseOf(group, membership.At)))
        {
            return $"Expected the group to be registered as a Resource of the QSE {member.QseAt(membership.At)}.";
        }

        var change = ChangeOf(group);
        var measured = isNew ? await StandingAsync(change, null, cancellation) : change.Events.OfType<IntervalsMeasured>();
        return (member.Kind, group.Kind) is not (ResourceKind.Generation, ResourceKind.Generation)
                ? "Expected a group and its members to be of kind generation."
            : IrrGroups.IsMember(group.Record) ? "Expected a group that is not itself a member of one."
            : measured.Any(day => day is { Count: > 0, PackedMembers: null }) ? "Expected a group with no telemetry but that of its members."
            : null;
    }

    /// <param name="days">Null for all.</param>
    private async Task<IEnumerable<IntervalsMeasured>> StandingAsync(ResourceChange change, HashSet<LocalDate>? days, CancellationToken cancellation)
    {
        IEnumerable<LedgerEvent> recorded = days is null
            ? await session.EventsAsync(change.After.Id, long.MaxValue, cancellation)
            : await IntervalLog.LoadAsync(session, change.After.Id, days, long.MaxValue, cancellation);
        return recorded.Concat(change.Events).OfType<IntervalsMeasured>().Where(measured => days?.Contains(measured.Day) != false)
            .GroupBy(measured => measured.Day, (_, versions) => versions.Last());
    }
}
