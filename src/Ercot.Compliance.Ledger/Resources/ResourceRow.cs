using System.Collections.Immutable;
using System.Text.Json;
using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Ledger.Serialization;

namespace Ercot.Compliance.Ledger.Resources;

/// <summary>
/// A <see cref="ResourceDocument"/> as it is stored: in parts of JSON that change at different times, so that a day of hours does
/// not rewrite ten years of facts. A null part stays as it is.
/// </summary>
internal sealed record ResourceRow(string Id, string? Name, byte[]? Facts, byte[]? Hours, byte[]? Intervals, byte[]? Entries)
{
    /// <param name="stored">What the table holds now; null to give every part.</param>
    public static ResourceRow Of(ResourceDocument document, ResourceDocument? stored = null)
    {
        var record = document.Record;
        return new(
            document.Id, record.FindRegistration()?.Name,
            stored is not null && FactsPart.Of(stored) == FactsPart.Of(document) ? null : Write(FactsPart.Of(document)),
            ReferenceEquals(stored?.Record.Hours, record.Hours) ? null : Write(record.Hours),
            ReferenceEquals(stored?.Record.Intervals, record.Intervals) ? null : Write(record.Intervals),
            stored is not null && stored.Entries.SequenceEqual(document.Entries) ? null : Write(document.Entries));
    }

    /// <summary>A part that no commit has written is empty.</summary>
    public ResourceDocument Document()
    {
        var facts = Read(Facts, FactsPart.Of(ResourceDocument.Empty(Id)));
        var record = new ResourceRecord(facts.Standing, Read(Hours, HourMarks.None)) { Intervals = Read(Intervals, IntervalMarks.None) };
        return new(Id, record, facts.Voided, facts.VoidedHours, facts.Handling, Read(Entries, ImmutableArray<Entry>.Empty));
    }

    public bool Holds(ResourceDocument document)
    {
        var (expected, empty) = (Of(document), Of(ResourceDocument.Empty(Id)));
        return Name == expected.Name && Same(Facts ?? empty.Facts, expected.Facts) && Same(Hours ?? empty.Hours, expected.Hours)
            && Same(Intervals ?? empty.Intervals, expected.Intervals) && Same(Entries ?? empty.Entries, expected.Entries);

        static bool Same(byte[]? one, byte[]? other) =>
            one.SequenceEqual(other) || JsonElement.DeepEquals(JsonElement.Parse(one), JsonElement.Parse(other));
    }

    private static byte[] Write<T>(T part) => JsonSerializer.SerializeToUtf8Bytes(part, StoredJson.Options);

    private static T Read<T>(byte[]? part, T empty) => part is null ? empty : JsonSerializer.Deserialize<T>(part, StoredJson.Options)!;

    /// <summary>Its lists are equal only when they are the very same, which a fold that leaves them alone keeps them.</summary>
    private sealed record FactsPart(FactList Standing, FactList Voided, HourSet VoidedHours, ImmutableArray<IncidentNote> Handling)
    {
        public static FactsPart Of(ResourceDocument document) => new(document.Record.Facts, document.Voided, document.VoidedHours, document.Handling);
    }
}
