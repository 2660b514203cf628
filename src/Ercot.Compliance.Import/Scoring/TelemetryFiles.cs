using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Import.Catalog;
using Ercot.Compliance.Import.Disclosures;
using Ercot.Compliance.Import.Exports;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Scanning;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Tables;
using Ercot.Compliance.Import.Tags;
using Ercot.Compliance.Import.Telemetry;

namespace Ercot.Compliance.Import.Scoring;

/// <summary>The telemetry among some inputs, readable more than once.</summary>
internal sealed class TelemetryFiles(IEnumerable<Input> inputs, ReadOptions options, ScanPlan plan, CancellationToken cancellation) : IDisposable
{
    private readonly Rereadable files = new(inputs, options, cancellation);

    public TelemetryRead<T> Read<T>(Func<string, T> sinkFor, FaultList warnings) where T : SampleSink
    {
        var (reads, faults) = (new List<TelemetryRead<T>>(), new FaultList());
        using var exports = new ExportReader(files, options, plan, cancellation);
        var exported = false;
        new TableFinder([.. KnownTables.Ours, .. DisclosureTables.All, exports.Table], options, faults, warnings).Read(
            files.Inputs,
            (table, rows, sheet) =>
            {
                if (table is ExportTable export)
                {
                    export.Read(rows, sheet);
                    exported = true;
                }
                else if (table is TagsTable)
                {
                    exports.Check(rows);
                }
                else if (table is TelemetryTable)
                {
                    reads.Add(new PlainFile(plan, options, cancellation).TryRead(sheet, rows, sinkFor) ?? ReadForgivingly(rows, sinkFor));
                    reads[^1].Stretches.ForEach(stretch => stretch.Sink.Finish());
                }
                else
                {
                    warnings.Add(new Fault(new(sheet.Name, 0), null, null, $"Skipped. It is the {table.Name} table, not telemetry."));
                }
            },
            cancellation);
        if (exported)
        {
            List<Stretch<T>> joined = [];
            exports.Deliver((name, source) => Start(joined, new(name, sinkFor(name), source.File, 0)), faults, warnings);
            reads.Add(new(joined, exports.Points.BadCount, exports.Table.Scanned));
        }

        faults.ThrowIfAny();
        return reads.Count > 0
            ? new([.. reads.SelectMany(read => read.Stretches)], reads.Sum(read => read.BadSamples), reads.TrueForAll(read => read.Scanned))
            : throw new RefusedException("There is no telemetry to score. Expected a table with resource, timestamp, expected_mw and actual_mw.");
    }

    public void Dispose() => files.Dispose();

    private static TelemetryRead<T> ReadForgivingly<T>(TableRows rows, Func<string, T> sinkFor) where T : SampleSink
    {
        var stretches = new List<Stretch<T>>();
        return new(stretches, TelemetryTable.Read(rows, name => Start(stretches, new(name, sinkFor(name), rows.File, 0))), Scanned: false);
    }

    private static T Start<T>(List<Stretch<T>> stretches, Stretch<T> stretch)
    {
        stretches.Add(stretch);
        return stretch.Sink;
    }
}
