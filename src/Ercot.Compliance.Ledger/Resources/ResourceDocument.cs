using System.Collections.Immutable;
using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Domain.Regulation;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Streams;

namespace Ercot.Compliance.Ledger.Resources;

/// <summary>A Resource's stream, folded, with what the rules decide from it.</summary>
/// <param name="Voided">Kept so that importing a file again does not bring back what was withdrawn.</param>
/// <param name="Entries">Including those still to come, such as the end of a term.</param>
internal sealed record ResourceDocument(
    string Id,
    ResourceRecord Record,
    ImmutableArray<Fact> Voided,
    HourSet VoidedHours,
    ImmutableArray<IncidentNote> Handling,
    ImmutableArray<Entry> Entries)
{
    public static ResourceDocument Empty(string stream) => new(stream, ResourceRecord.Empty, [], HourSet.Empty, [], []);

    /// <summary>The one fold, behind the projection, every preview and every replay.</summary>
    public ResourceDocument Apply(IEnumerable<LedgerEvent> events, Rulebook rulebook)
    {
        var (hours, voidedHours, voided, handling) = (Record.Hours, VoidedHours, Voided, Handling);
        Dictionary<string, Fact?> facts = [];
        foreach (var @event in events)
        {
            switch (@event)
            {
                case FactRecorded { Fact: var fact }:
                    facts[fact.Key()] = fact;
                    voided = voided.RemoveAll(earlier => earlier.Key() == fact.Key());
                    break;
                case FactVoided { Key: var key }:
                    voided = voided.Add(facts.GetValueOrDefault(key) ?? Record.Facts.First(fact => fact.Key() == key));
                    facts[key] = null;
                    break;
                case HoursScored scored:
                    hours = hours.With(scored.Scores(), rulebook);
                    break;
                case HoursVoided { Starts: var starts }:
                    OperatingHour[] withdrawn = [.. starts.Select(OperatingHour.Containing)];
                    (hours, voidedHours) = (hours.Without(withdrawn), voidedHours.With(withdrawn, []));
                    break;
                case IncidentHandled handled:
                    handling = handling.Add(new(handled.IncidentId, handled.State, handled.Note, handled.Stamp.Actor, handled.Stamp.RecordedAt));
                    break;
                default:
                    throw new InvalidOperationException($"{@event.GetType().Name} does not belong in {Id}.");
            }
        }

        var record = Record.With(facts) with { Hours = hours };
        return new(Id, record, voided, voidedHours, handling, Resource.From(record, rulebook) is { } resource ? [.. Evaluation.Entries(resource)] : []);
    }
}
