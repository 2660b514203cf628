using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Ercot.Compliance.Ledger.Serialization;

/// <summary>
/// Stores a projection's facts. As JSON, deployments would set the cost of every load and save. So each run of ordinary ones is one
/// base64 string among the other facts' objects.
/// </summary>
internal sealed class FactListConverter : JsonConverter<FactList>
{
    public override FactList Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        List<Fact> spelled = [];
        List<IEnumerable<Fact>> pieces = [];
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            if (reader.TokenType == JsonTokenType.String)
            {
                pieces.Add(PackedDeployments.Read(reader.GetBytesFromBase64()));
            }
            else
            {
                spelled.Add(JsonSerializer.Deserialize(ref reader, FactType(options))!);
                pieces.Add([spelled[^1]]);
            }
        }

        return pieces.Count == 0 ? [] : new([.. spelled.Where(fact => fact is not Deployment)], () => [.. pieces.SelectMany(piece => piece)]);
    }

    public override void Write(Utf8JsonWriter writer, FactList value, JsonSerializerOptions options)
    {
        using var bytes = new MemoryStream();
        using var run = new BinaryWriter(bytes);
        writer.WriteStartArray();
        foreach (var fact in value)
        {
            if (fact is Deployment deployment && PackedDeployments.IsOrdinary(deployment))
            {
                PackedDeployments.Write(run, deployment);
                continue;
            }

            EndRun();
            JsonSerializer.Serialize(writer, fact, FactType(options));
        }

        EndRun();
        writer.WriteEndArray();

        void EndRun()
        {
            if (bytes.Length > 0)
            {
                writer.WriteBase64StringValue(bytes.GetBuffer().AsSpan(0, (int)bytes.Length));
                bytes.SetLength(0);
            }
        }
    }

    private static JsonTypeInfo<Fact> FactType(JsonSerializerOptions options) => (JsonTypeInfo<Fact>)options.GetTypeInfo(typeof(Fact));
}
