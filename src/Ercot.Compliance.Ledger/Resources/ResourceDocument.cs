using System.Collections.Immutable;
using Ercot.Compliance.Domain.InForce.EnergyDeployment;
using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Ledger.Telemetry;

namespace Ercot.Compliance.Ledger.Resources;

/// <summary>A Resource's stream, folded, with what the rules decide from it.</summary>
/// <param name="Voided">Kept so that importing a file again does not bring back what was withdrawn.</param>
/// <param name="Entries">Including those still to come, such as the end of a term.</param>
internal sealed record ResourceDocument(
    string Id,
    ResourceRecord Record,
    FactList Voided,
    HourSet VoidedHours,
    ImmutableArray<IncidentNote> Handling,
    ImmutableArray<Entry> Entries)
{
    public static ResourceDocument Empty(string stream) => new(stream, ResourceRecord.Empty, [], HourSet.Empty, [], []);

    /// <summary>The one fold, behind the projection, every preview and every replay.</summary>
    /// <param name="rescored">The recorded intervals of the days that <see cref="DaysToRescore"/> names. A replay needs none.</param>
    public ResourceDocument Apply(IEnumerable<LedgerEvent> events, Rulebook rulebook, IEnumerable<IntervalsMeasured>? rescored = null)
    {
        var days = (rescored ?? []).ToDictionary(measured => measured.Day);
        var after = Fold(events, rulebook, days);
        var record = after.Record;
        if (rulebook.Applies(Rule.EnergyDeployment))
        {
            if (DaysDiffering(record, rulebook).Except(days.Keys).Any())
            {
                throw new InvalidOperationException($"The facts bear on intervals of {Id} that were not loaded.");
            }

            var judged = days.Values.Where(day => IntervalScoring.Judges(rulebook, day.Day)).Select(day => (day.Day, day.Intervals()));
            record = record with { Intervals = record.Intervals.With(judged, new(record, rulebook)) };
        }

        var entries = Resource.From(record, rulebook) is not { } resource ? []
            : events.All(@event => @event is HoursScored or HoursVoided) ? Evaluation.AfterHours(resource, Entries)
            : Evaluation.Entries(resource);
        return after with { Record = record, Entries = [.. entries] };
    }

    /// <summary>The days whose tallies the events' facts may change.</summary>
    public List<LocalDate> DaysToRescore(IEnumerable<LedgerEvent> events, Rulebook rulebook) =>
        DaysDiffering(Fold(events, rulebook, []).Record, rulebook);

    private List<LocalDate> DaysDiffering(ResourceRecord after, Rulebook rulebook) =>
        Record.Intervals.Months.IsEmpty || ReferenceEquals(after.Facts, Record.Facts)
            ? []
            : new IntervalScoring(after, rulebook).DaysDifferingFrom(new(Record, rulebook), Record.Intervals.Days());

    /// <summary>Intervals are only gathered here: they are scored once all the facts are in.</summary>
    private ResourceDocument Fold(IEnumerable<LedgerEvent> events, Rulebook rulebook, Dictionary<LocalDate, IntervalsMeasured> days)
    {
        var (hours, voidedHours, voided, handling) = (Record.Hours, VoidedHours, Voided, Handling);
        Dictionary<string, Fact?> facts = [];
        foreach (var @event in events)
        {
            switch (@event)
            {
                case FactRecorded { Fact: var fact }:
                    facts[fact.Key()] = fact;
                    voided = [.. voided.Where(earlier => earlier.Key() != fact.Key())];
                    break;
                case FactVoided withdrawal:
                    var key = withdrawal.CurrentKey();
                    voided = [.. voided, facts.GetValueOrDefault(key) ?? Record.Facts.First(fact => fact.Key() == key)];
                    facts[key] = null;
                    break;
                case HoursScored scored:
                    hours = hours.With(scored.Scores(), rulebook);
                    break;
                case HoursVoided { Starts: var starts }:
                    OperatingHour[] withdrawn = [.. starts.Select(OperatingHour.Containing)];
                    (hours, voidedHours) = (hours.Without(withdrawn), voidedHours.With(withdrawn, []));
                    break;
                case IntervalsMeasured measured:
                    days[measured.Day] = measured;
                    break;
                case IncidentHandled handled:
                    handling = handling.Add(new(handled.IncidentId, handled.State, handled.Note, handled.Stamp.Actor, handled.Stamp.RecordedAt));
                    break;
                default:
                    throw new InvalidOperationException($"{@event.GetType().Name} does not belong in {Id}.");
            }
        }

        return this with { Record = Record.With(facts) with { Hours = hours }, Voided = voided, VoidedHours = voidedHours, Handling = handling };
    }
}
