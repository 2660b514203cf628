using Ercot.Compliance.Ledger.Streams;

namespace Ercot.Compliance.Ledger.Telemetry;

/// <summary>
/// The samples of one Operating Day that one file brought. They supersede earlier samples of the same instants. They are in a
/// <see cref="SampleBlock"/>, which the hash chain covers through its hash.
/// </summary>
/// <param name="Supersedes">Whether any earlier sample gave way, so that an earlier block may no longer stand whole.</param>
/// <param name="TagsVersion">Of the tags table that read the file; null for our own table.</param>
internal sealed record SamplesRecorded(string File, int Count, string Sha256, bool Supersedes, string? TagsVersion) : LedgerEvent
{
    public const string StoredName = "samples_recorded";
}

/// <summary>The samples of an hour no longer stand, because the hour was withdrawn.</summary>
internal sealed record TelemetryVoided(Instant HourStart) : LedgerEvent;
