using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Ledger.Telemetry;

namespace Ercot.Compliance.Ledger.Importing;

/// <summary>A Resource before and after a commit. Nothing earlier than <paramref name="From"/> can differ.</summary>
internal sealed record ResourceChange(ResourceDocument Before, ResourceDocument After, Instant From)
{
    public static ResourceChange Of(
        ResourceDocument before, IReadOnlyList<LedgerEvent> events, Rulebook rulebook, IEnumerable<IntervalsMeasured>? rescored = null)
    {
        var after = before.Apply(events, rulebook, rescored);
        QualificationProjection.Foresee(before, events, after);
        var from = before.Record.FindRegistration() != after.Record.FindRegistration() ? Instant.MinValue : events.Min(@event => @event switch
        {
            HoursScored scored => scored.FirstHour,
            HoursVoided voided => voided.Starts.Min(),
            IntervalsMeasured measured => measured.Day.Start(),
            FactRecorded recorded => recorded.Fact.When(),
            _ => after.Voided[^1].When(),
        });
        return new(before, after, from);
    }
}
