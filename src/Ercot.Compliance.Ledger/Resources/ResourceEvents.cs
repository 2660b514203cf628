using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Ledger.Streams;

namespace Ercot.Compliance.Ledger.Resources;

/// <summary>A fact was recorded. It supersedes any earlier one with its key.</summary>
internal sealed record FactRecorded(Fact Fact, Source Source) : LedgerEvent;

internal sealed record FactVoided(string Key) : LedgerEvent
{
    /// <summary>A key spells its time with the Central offset, which a later time zone database may give otherwise.</summary>
    public string CurrentKey() => string.Join('/', Key.Split('/').Select(part =>
        NodaTime.Text.OffsetDateTimePattern.ExtendedIso.Parse(part).TryGetValue(default, out var at) ? at.ToInstant().Iso() : part));
}

internal sealed record HoursVoided(YearMonth Month, IReadOnlyList<Instant> Starts) : LedgerEvent;

internal sealed record IncidentHandled(string IncidentId, IncidentState State, string? Note) : LedgerEvent;
