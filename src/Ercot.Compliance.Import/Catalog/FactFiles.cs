using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Disclosures;
using Ercot.Compliance.Import.Exports;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Scanning;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Tables;
using Ercot.Compliance.Import.Telemetry;

namespace Ercot.Compliance.Import.Catalog;

/// <summary>Bytes to facts. Bad input never throws: it becomes the batch's faults.</summary>
internal static class FactFiles
{
    public static IReadOnlyList<TableInfo> Tables { get; } =
    [
        .. KnownTables.Ours.Select(table => new TableInfo(
            table.Name, [.. table.Columns.Select(column => new ColumnInfo(column.Name, column.Required, column.Description, column.Choices))])),
    ];

    public static FactBatch Read(IEnumerable<Input> inputs, ReadOptions options, CancellationToken cancellation) =>
        Read(inputs, options, new(), cancellation);

    public static FactBatch Read(IEnumerable<Input> inputs, ReadOptions options, ScanPlan plan, CancellationToken cancellation)
    {
        var batch = new FactBatch(Spool.Create);
        using var files = new Rereadable(inputs, options, cancellation);
        using var exports = new ExportReader(files, options, plan, cancellation);
        Table[] tables = [.. KnownTables.Ours, .. DisclosureTables.All, .. NotFacts.All, exports.Table];
        new TableFinder(tables, options, batch.Faults, batch.Warnings) { Hashed = true }.Read(
            files.Inputs,
            (table, rows, sheet) =>
            {
                if (table is NotFacts && !sheet.Named)
                {
                    return;
                }

                if (table is ExportTable export)
                {
                    export.Read(rows, sheet);
                }
                else if (table is not TelemetryTable || !new PlainFile(plan, options, cancellation).TryRead(sheet, rows, batch))
                {
                    table.Read(rows, batch);
                }

                batch.Spool.FinishRuns();
                batch.Files.Add(new(sheet.Name, table.Name, rows.Count, sheet.Sha256()));
            },
            cancellation);
        exports.Deliver(batch);
        return batch;
    }

    /// <summary>One row from flags, a form or the API, checked as a file's row is.</summary>
    public static FactBatch ReadRow(string table, IReadOnlyDictionary<string, string> cells, string origin)
    {
        var batch = new FactBatch();
        var source = new Source(origin, 0);
        if (KnownTables.Find(table) is not { } found)
        {
            batch.Faults.Add(new Fault(source, null, table, $"Expected one of the tables {Say.List(Tables.Select(known => known.Name), "or")}."));
        }
        else if (SingleRow.Open(found, cells, source, batch) is { } rows)
        {
            found.Read(rows, batch);
        }

        return batch;
    }
}
