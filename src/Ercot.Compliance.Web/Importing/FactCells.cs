using System.Text.Json;
using Ercot.Compliance.Import.Catalog;

namespace Ercot.Compliance.Web.Importing;

/// <summary>A recorded fact as a row of its table again, so that a correction starts from what stands.</summary>
internal static class FactCells
{
    /// <summary>Null for a fact that no row of ours can give, such as one of ERCOT's listings.</summary>
    public static (TableInfo Table, Dictionary<string, string> Cells)? Of(string resource, Fact fact)
    {
        var json = JsonSerializer.SerializeToElement(fact, Json.Output);
        var type = fact is Registration ? "resource" : json.GetProperty("type").GetString();
        if (FactFiles.Tables.FirstOrDefault(table => table.Name == type + "s" || table.Name == type) is not { } found)
        {
            return null;
        }

        Dictionary<string, string> cells = new() { ["resource"] = resource };
        foreach (var (column, value) in json.EnumerateObject().Where(field => field.Name is not ("type" or "name")).SelectMany(Flatten))
        {
            if (found.Columns.Any(known => known.Name == column))
            {
                cells[column] = Text(value);
            }
            else if (value.ValueKind is not (JsonValueKind.Null or JsonValueKind.False))
            {
                // A form without this value would drop it unseen.
                return null;
            }
        }

        return (found, cells);
    }

    public static string Text(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.True => "Y",
        JsonValueKind.False => "N",
        _ => value.ToString(),
    };

    /// <summary>The snapshot <c>minute5</c> becomes the columns <c>expected_mw_5</c> and so on.</summary>
    private static IEnumerable<(string Column, JsonElement Value)> Flatten(JsonProperty field) => field.Value.ValueKind == JsonValueKind.Object
        ? field.Value.EnumerateObject().Select(part => ($"{part.Name}_{string.Concat(field.Name.Where(char.IsAsciiDigit))}", part.Value))
        : [(field.Name == "online_at_minute30" ? "online_30" : field.Name, field.Value)];
}
