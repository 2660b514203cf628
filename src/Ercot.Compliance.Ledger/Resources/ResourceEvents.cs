using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Ledger.Streams;

namespace Ercot.Compliance.Ledger.Resources;

/// <summary>A fact was recorded. It supersedes any earlier one with its key.</summary>
internal sealed record FactRecorded(Fact Fact, Source Source) : LedgerEvent;

internal sealed record FactVoided(string Key) : LedgerEvent;

internal sealed record HoursVoided(YearMonth Month, IReadOnlyList<Instant> Starts) : LedgerEvent;

internal sealed record IncidentHandled(string IncidentId, IncidentState State, string? Note) : LedgerEvent;
