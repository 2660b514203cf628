using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.InForce.EnergyDeployment;

/// <summary>What the verdict on a month or an alert rests on, and what it had to do without.</summary>
internal static class IntervalBasis
{
    /// <summary>Sentences, each with a leading space, on what was left out and what had to be assumed.</summary>
    public static string Reservations(IntervalTally tally) => string.Concat(
        LeftOutOf(tally) is { Count: > 0 } leftOut
            ? $" Left out: {Say.List(leftOut.Select(part => $"{part.Intervals:N0} {part.Why.InWords()}"))}." : "",
        Sentence(tally[Mark.NoLimit], "could not be assessed without hsl_mw (for storage, lsl_mw too)"),
        Sentence(tally[Trait.NoFrequency], "had no frequency_hz, so no frequency response was allowed for"),
        Sentence(tally[Trait.UsualGovernor], "used the usual droop or deadband, as the Resource's own is not on record"));

    /// <summary>A sentence, with a leading space, for an IRR Group or a member of one.</summary>
    public static string Grouping(ResourceRecord record, Interval span)
    {
        var members = new GroupMembers(record).NamesIn(span).ToList();
        var groups = GroupMembership.Spans(record.Facts.OfType<GroupMembership>())
            .Where(pair => pair.Span.Start < span.End && span.Start < pair.Span.End).Select(pair => pair.Membership.Group).Distinct().ToList();
        return members.Count > 0 ? $" This IRR Group is the sum of {Say.List(members)}."
            : groups.Count > 0 ? $" Its IRR Group is {Say.List(groups)}."
            : "";
    }

    /// <summary>The telemetry, characteristics and exclusions behind the intervals of a span.</summary>
    public static Grounds GroundsOf(Resource resource, Interval span, IEnumerable<LocalDate> days, IntervalTally tally)
    {
        var declared = resource.Record.Facts.OfType<Characteristics>().Where(fact => fact.At < span.End).OrderBy(fact => fact.At).ToList();
        var exclusions = Exclusion.Of(resource.Record, resource.Rulebook)
            .Where(exclusion => exclusion.Span.Start < span.End && span.Start < exclusion.Span.End);
        var (droop, deadband) = FrequencyResponse.Usual(resource.Kind, declared.LastOrDefault()?.Plant);
        var grounds = Grounds.Of(declared.Skip(declared.FindLastIndex(fact => fact.At <= span.Start)))
            .And(Grounds.None with { Facts = [.. exclusions.Select(exclusion => exclusion.Fact).Distinct(), .. days.Select(IntervalDay.Key)] });
        var ofMembers = resource.Record.Facts.OfType<MemberFact>().Where(copy => copy.Fact is GroupMembership or Characteristics);
        grounds = grounds.And(Grounds.Of(ofMembers.Where(copy => copy.When() < span.End)));
        var first = span.Start.Month().FirstDay();
        Setting[] settings = tally[Trait.UsualGovernor] > 0 ? [droop, deadband]
            : FrequencyResponse.HasFixedDroop(declared.LastOrDefault()) ? [droop] : [];
        return grounds.Using(settings.Select(setting => resource.Rulebook.On(first, setting)));
    }

    public static List<LeftOut> LeftOutOf(IntervalTally tally) =>
        [.. Enum.GetValues<Mark>().Where(mark => mark > Mark.NoLimit && tally[mark] > 0).Select(mark => new LeftOut(mark, tally[mark]))];

    private static string Sentence(int intervals, string what) => intervals == 0 ? "" : $" {Say.Count(intervals, "interval")} {what}.";
}
