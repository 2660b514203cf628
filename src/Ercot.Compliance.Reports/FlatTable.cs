using System.Collections;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using Ercot.Compliance.Domain.Serialization;

namespace Ercot.Compliance.Reports;

/// <summary>Lays records out as a table with the fields of their JSON. A nested record becomes prefixed columns, and a list one cell.</summary>
internal static class FlatTable
{
    public static Table Of<T>(IEnumerable<T> rows) where T : notnull
    {
        var columns = Columns(typeof(T), "", row => row).ToList();
        return new([.. columns.Select(column => column.Name)], [.. rows.Select(row => columns.ConvertAll(column => column.Cell(row)))]);
    }

    private static IEnumerable<(string Name, Func<object, object?> Cell)> Columns(Type type, string prefix, Func<object, object?> owner) =>
        type.GetProperties(BindingFlags.Public | BindingFlags.Instance).Where(IsAlwaysPresent).OrderBy(property => property.MetadataToken)
            .SelectMany(property =>
        {
            var name = prefix + JsonNamingPolicy.SnakeCaseLower.ConvertName(property.Name);
            return property.PropertyType is { IsClass: true } nested && nested != typeof(string)
                ? Columns(nested, name + "_", Value)
                : [(name, row => Value(row) is IEnumerable items and not string ? ListCell(items) : Value(row))];

            object? Value(object row) => owner(row) is { } value ? property.GetValue(value) : null;
        });

    // A field that only some rulebooks give has a command of its own for CSV, so that a table's columns never vary.
    private static bool IsAlwaysPresent(PropertyInfo property) => !property.IsDefined(typeof(JsonIgnoreAttribute));

    private static string ListCell(IEnumerable items) =>
        string.Join("; ", JsonSerializer.SerializeToElement(items, Json.Output).EnumerateArray().Select(Words));

    private static string Words(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Object => string.Join(' ', value.EnumerateObject().Select(member => $"{member.Name}={Words(member.Value)}")),
        JsonValueKind.Array => string.Join(", ", value.EnumerateArray().Select(Words)),
        _ => value.ToString(),
    };
}
