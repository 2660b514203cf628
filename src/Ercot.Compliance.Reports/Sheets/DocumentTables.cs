using Ercot.Compliance.Reports.Documents;

namespace Ercot.Compliance.Reports.Sheets;

/// <summary>A document as tables alone, for CSV and workbooks.</summary>
internal static class DocumentTables
{
    public static List<Listing> Of(Document document)
    {
        var summary = document.Summary.SelectMany(Items).Prepend(("Subtitle", document.Subtitle)).Prepend(("Title", document.Title));
        return
        [
            new("Summary", Table.Of(summary, ("Item", item => item.Item1), ("Value", item => item.Item2))),
            .. document.Blocks.OfType<Listing>().Where(listing => !listing.Excerpt),
            .. document.Data,
        ];
    }

    /// <summary>One rectangle: a section column, then every table's columns. Those of the same name are shared.</summary>
    public static Table AsOne(Document document)
    {
        var listings = Of(document);
        List<string> columns = ["section", .. listings.SelectMany(listing => listing.Table.Columns).Select(ColumnName).Distinct()];
        return new(columns, [.. listings.SelectMany(listing => Spread(listing, columns))]);
    }

    /// <summary>"Acceptable (%)" is <c>acceptable_percent</c>.</summary>
    public static string ColumnName(string header) => string.Join(
        '_', header.ToLowerInvariant().Replace("%", "percent").Replace("-", "").Split([' ', '.', '(', ')'], StringSplitOptions.RemoveEmptyEntries));

    private static IEnumerable<object?[]> Spread(Listing listing, List<string> columns)
    {
        var section = ColumnName(listing.Name);
        var places = listing.Table.Columns.Select(header => columns.IndexOf(ColumnName(header))).ToList();
        foreach (var row in listing.Table.Rows)
        {
            var cells = new object?[columns.Count];
            cells[0] = section;
            for (var i = 0; i < row.Count; i++)
            {
                cells[places[i]] = row[i];
            }

            yield return cells;
        }
    }

    private static IEnumerable<(string, object?)> Items(Block block) => block switch
    {
        Particulars particulars => particulars.Items,
        Callout callout => [("Notice", $"{callout.Lead} {callout.Text}")],
        Bullets bullets => bullets.Items.Select(item => (bullets.Label, (object?)string.Join(' ', [item.Text, .. item.Details]))),
        _ => [],
    };
}
