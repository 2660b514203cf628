using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Ercot.Compliance.Domain.Text;
using NodaTime.Serialization.SystemTextJson;
using NodaTime.Text;

namespace Ercot.Compliance.Domain.Serialization;

/// <summary>The one JSON dialect of the ledger, the command line and the API.</summary>
internal static class Json
{
    /// <summary>For people and other programs. It is never placed inside a page, so text needs no HTML escapes.</summary>
    public static JsonSerializerOptions Output { get; } =
        Configure(new JsonSerializerOptions { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });

    public static JsonSerializerOptions Configure(JsonSerializerOptions options)
    {
        options.PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower;
        options.TypeInfoResolver = (options.TypeInfoResolver ?? new DefaultJsonTypeInfoResolver()).WithAddedModifier(FactKinds.Declare);
        // PostgreSQL reorders the members of a jsonb value, so a fact's type may not come first.
        options.AllowOutOfOrderMetadataProperties = true;
        options.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false));
        options.Converters.Add(new CentralInstantConverter());
        options.Converters.Add(NodaConverters.LocalDateConverter);
        options.Converters.Add(new NodaPatternConverter<YearMonth>(YearMonthPattern.Iso));
        return options;
    }

    private sealed class CentralInstantConverter : JsonConverter<Instant>
    {
        public override Instant Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            OffsetDateTimePattern.ExtendedIso.Parse(reader.GetString() ?? "").TryGetValue(default, out var value)
                ? value.ToInstant()
                : throw new JsonException("Expected a time with its offset, such as 2024-04-01T00:00:00-05:00.");

        public override void Write(Utf8JsonWriter writer, Instant value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.Iso());
    }
}
