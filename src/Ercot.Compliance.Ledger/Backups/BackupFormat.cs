using System.Text.Json;
using Ercot.Compliance.Ledger.Audit;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Ledger.Telemetry;

namespace Ercot.Compliance.Ledger.Backups;

/// <summary>A table outside the events whose rows a backup carries, each on a line of this kind.</summary>
internal sealed record KeptTable(string Kind, string Name, string Condition = "true");

/// <summary>The first line of a backup.</summary>
internal sealed record BackupHeader(int Format, string Release, long LedgerPosition, Instant RecordedAt)
{
    /// <summary>The head of the ledger stream.</summary>
    public string? Hash { get; init; }

    /// <summary>Null for a whole backup.</summary>
    public Landmark? Since { get; init; }

    public Landmark End() => new(LedgerPosition, RecordedAt, Hash);
}

/// <summary>What a backup holds.</summary>
/// <param name="Lines">How many there are of each kind.</param>
internal sealed record BackupContents(int Format, long LedgerPosition, Instant RecordedAt, IReadOnlyDictionary<string, long> Lines)
{
    public static BackupContents Of(BackupHeader header, IReadOnlyDictionary<string, long> lines) =>
        new(header.Format, header.LedgerPosition, header.RecordedAt, lines);
}

/// <summary>Gzipped lines of JSON, as docs/operations.md defines them. Each is an object whose one member names its kind.</summary>
internal static class BackupFormat
{
    public const string Header = "ercot_compliance_backup";

    public const string Event = EventTable.LineKind;

    public const string Block = BlockTable.LineKind;

    public const string End = "end";

    public static KeptTable Settings { get; } = new("setting", "ercot.setting", $"name = '{Notices.Couriers.MailSetting}'");

    public static JsonSerializerOptions Json { get; } =
        Domain.Serialization.Json.Configure(new() { RespectNullableAnnotations = true, RespectRequiredConstructorParameters = true });

    public static string Line<T>(string kind, T value) => $"{{\"{kind}\": {JsonSerializer.Serialize(value, Json)}}}";
}
