using System.Text.Json;
using System.Text.Json.Serialization;

namespace Ercot.Compliance.Ledger.Serialization;

/// <summary>The JSON of events and projections.</summary>
internal static class StoredJson
{
    public static JsonSerializerOptions Options { get; } = Configure(new());

    public static JsonSerializerOptions Configure(JsonSerializerOptions json)
    {
        json.DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull;
        json.Converters.Add(new HourSetConverter());
        json.Converters.Add(new FactListConverter());
        return Json.Configure(json);
    }
}
