using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Exports;

/// <summary>A header of tag, time, value and perhaps quality, under the names that historians give them.</summary>
internal static class LongShape
{
    private static readonly string[] TagNames =
    [
        "tag", "tagname", "tagpath", "pitag", "pipoint", "point", "pointname", "datapoint", "field", "name", "path", "item", "itemname", "variable",
        "signal", "metric", "attribute", "parameter", "channel", "sensor", "series", "measurement", "key", "tagid", "pointid", "itemid", "nodeid",
    ];

    private static readonly string[] ValueNames =
        ["value", "val", "tagvalue", "reading", "numericvalue", "doublevalue", "floatvalue", "realvalue", "intvalue", "stringvalue", "vvalue"];

    public static bool NamesValue(string name) => ValueNames.Contains(Key(name));

    /// <summary>Null for a header of another shape.</summary>
    public static Lane? Of(Header header)
    {
        var keys = Array.ConvertAll(header.Names, Key);
        int[] Find(Column column, string[] names) => header.Mapped.Contains(column)
            ? [header[column]]
            : [.. names.SelectMany(name => Enumerable.Range(0, keys.Length).Where(position => keys[position] == name))];

        var (tags, values) = (Find(ExportColumns.Tag, TagNames), Find(ExportColumns.Value, ValueNames));
        return tags is [] || values is [] || !header.Has(ExportColumns.Time) || values.DistinctBy(position => keys[position]).Count() < values.Length
            ? null
            : new(header[ExportColumns.Time], header[CommonColumns.Date], values)
            {
                Tags = tags,
                Quality = Find(ExportColumns.Quality, [.. Qualities.Names, "status"]).FirstOrDefault(-1),
                Unit = header[CommonColumns.Unit],
            };
    }

    private static string Key(string name) => Spelling.Key(Units.Bracketed(name).Name);
}
