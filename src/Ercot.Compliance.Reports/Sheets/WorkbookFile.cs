using Ercot.Compliance.Reports.Documents;
using Ercot.Compliance.Reports.Typesetting;
using SpreadCheetah;
using SpreadCheetah.Worksheets;

namespace Ercot.Compliance.Reports.Sheets;

/// <summary>Writes a document as a workbook with one sheet for each table.</summary>
internal static class WorkbookFile
{
    private const int WidestColumn = 80;
    private const int FilterButtonWidth = 4;

    /// <summary>Writing to memory never waits, so the task is already complete when it is returned.</summary>
    public static byte[] Render(Document document) => RenderAsync(document).GetAwaiter().GetResult();

    private static async Task<byte[]> RenderAsync(Document document)
    {
        using var stream = new MemoryStream();
        var options = new SpreadCheetahOptions { DocumentProperties = new() { Title = Cells.Plain(document.Title) } };
        await using (var workbook = await Spreadsheet.CreateNewAsync(stream, options))
        {
            var cells = new WorkbookCells(workbook);
            foreach (var listing in DocumentTables.Of(document))
            {
                await WriteSheetAsync(workbook, cells, listing);
            }

            await workbook.FinishAsync();
        }

        return stream.ToArray();
    }

    private static async Task WriteSheetAsync(Spreadsheet workbook, WorkbookCells cells, Listing listing)
    {
        var table = listing.Table;
        var options = new WorksheetOptions { FrozenRows = 1 };
        var mixed = new bool[table.Columns.Count];
        foreach (var (i, header) in table.Columns.Index())
        {
            var values = table.Rows.Select(row => row[i]).Distinct().ToList();
            var widest = values.Select(value => Cells.Text(value).Length).DefaultIfEmpty().Max();
            // A width is counted in digits, and names in capitals are wider than those.
            options.Column(i + 1).Width = Math.Min(WidestColumn, Math.Max(header.Length + FilterButtonWidth, (widest * 1.15) + 2));
            mixed[i] = values.Exists(value => value is string);
        }

        if (table.Rows.Count > 0)
        {
            options.AutoFilter = new($"A1:{SpreadsheetUtility.GetColumnName(table.Columns.Count)}{table.Rows.Count + 1}");
        }

        await workbook.StartWorksheetAsync(listing.Name, options);
        await workbook.AddRowAsync(table.Columns.Select(cells.Header).ToArray());
        foreach (var row in table.Rows)
        {
            await workbook.AddRowAsync(row.Select((value, i) => cells.Of(value, amongText: mixed[i])).ToArray());
        }

        if (table.Rows.Count == 0)
        {
            await workbook.AddRowAsync([new DataCell(listing.WhenEmpty)]);
        }
    }
}
