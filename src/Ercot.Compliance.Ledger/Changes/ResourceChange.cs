using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Ledger.Telemetry;

namespace Ercot.Compliance.Ledger.Changes;

/// <summary>A Resource before and after a commit. Nothing earlier than <paramref name="From"/> can differ.</summary>
internal sealed record ResourceChange(ResourceDocument Before, ResourceDocument After, Instant From)
{
    /// <summary>Null when no event of its own is the cause.</summary>
    public Fold? Fold { get; private init; }

    /// <summary>Those that the commit appends to its stream.</summary>
    public IReadOnlyList<LedgerEvent> Events { get; private init; } = [];

    public static ResourceChange None(ResourceDocument document) => new(document, document, Instant.MaxValue);

    public static ResourceChange Of(
        ResourceDocument before, IReadOnlyList<LedgerEvent> events, Rulebook rulebook, IEnumerable<IntervalsMeasured>? rescored = null)
    {
        var after = before.Apply(events, rulebook, rescored);
        var from = before.Record.FindRegistration() != after.Record.FindRegistration() ? Instant.MinValue : events.Min(@event => @event switch
        {
            HoursScored scored => scored.FirstHour,
            HoursVoided voided => voided.Starts.Min(),
            IntervalsMeasured measured => measured.Day.Start(),
            FactRecorded recorded => recorded.Fact.When() - Overlap.Reach,
            FactVoided voided => before.Record.Facts.First(fact => fact.Key() == voided.Key).When() - Overlap.Reach,
            _ => Instant.MinValue,
        });
        return new(before, after, from) { Fold = new(before, events.Count, after), Events = events };
    }

    /// <summary>Whether the Resource's QSE may differ at some time.</summary>
    public bool MayMove() => Before.Record.FindRegistration() != After.Record.FindRegistration()
        || !Before.Record.Events(EventName.QseChanged).SequenceEqual(After.Record.Events(EventName.QseChanged))
        || !Before.Record.Events(EventName.Retired).SequenceEqual(After.Record.Events(EventName.Retired));
}

internal static class ResourceDocuments
{
    /// <summary>Those that are registered.</summary>
    public static List<Resource> Judged(this IEnumerable<ResourceDocument> documents, Rulebook rulebook) =>
        [.. documents.Select(document => Resource.From(document.Record, rulebook)).OfType<Resource>()];
}
