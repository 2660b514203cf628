using System.Text.Json;

namespace Ercot.Compliance.Tests.Formats;

internal static class KeptJson
{
    /// <summary>An object may have gained members. Nothing else may differ.</summary>
    public static void Match(JsonElement then, JsonElement now, string place)
    {
        if ((then.ValueKind, now.ValueKind) is (JsonValueKind.Object, JsonValueKind.Object))
        {
            foreach (var member in then.EnumerateObject())
            {
                Assert.True(now.TryGetProperty(member.Name, out var value), $"{place} lacks {member.Name}.");
                Match(member.Value, value, $"{place} / {member.Name}");
            }
        }
        else if ((then.ValueKind, now.ValueKind) is (JsonValueKind.Array, JsonValueKind.Array) && then.GetArrayLength() == now.GetArrayLength())
        {
            foreach (var (index, item) in then.EnumerateArray().Index())
            {
                Match(item, now[index], $"{place} / {index}");
            }
        }
        else
        {
            Assert.True(JsonElement.DeepEquals(then, now), $"{place} was {then}, and is {now}.");
        }
    }
}
