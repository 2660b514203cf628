using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Import.Catalog;
using Ercot.Compliance.Import.Disclosures;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Scanning;
using Ercot.Compliance.Import.Sheets;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Tables;
using Ercot.Compliance.Import.Telemetry;

namespace Ercot.Compliance.Import.Scoring;

/// <summary>The telemetry among some inputs, readable more than once: pipes and uploads are copied to disk when first opened.</summary>
internal sealed class TelemetryFiles : IDisposable
{
    private readonly List<FileStream> copies = [];
    private readonly List<Input> inputs;
    private readonly ReadOptions options;
    private readonly ScanPlan plan;
    private readonly CancellationToken cancellation;

    public TelemetryFiles(IEnumerable<Input> inputs, ReadOptions options, ScanPlan plan, CancellationToken cancellation) =>
        (this.inputs, this.options, this.plan, this.cancellation) = ([.. inputs.Select(Repeatable)], options, plan, cancellation);

    public TelemetryRead<T> Read<T>(Func<string, T> sinkFor, FaultList warnings) where T : SampleSink
    {
        var (reads, faults) = (new List<TelemetryRead<T>>(), new FaultList());
        new TableFinder([.. KnownTables.Ours, .. DisclosureTables.All], options, faults, warnings).Read(
            inputs,
            (table, rows, sheet) =>
            {
                if (table is not TelemetryTable)
                {
                    warnings.Add(new Fault(new(sheet.Name, 0), null, null, $"Skipped. It is the {table.Name} table, not telemetry."));
                    return;
                }

                reads.Add(new PlainFile(plan, options, cancellation).TryRead(sheet, rows, sinkFor) ?? ReadForgivingly(rows, sinkFor));
                reads[^1].Stretches.ForEach(stretch => stretch.Sink.Finish());
            },
            cancellation);
        faults.ThrowIfAny();
        return reads.Count > 0
            ? new([.. reads.SelectMany(read => read.Stretches)], reads.Sum(read => read.BadSamples), reads.TrueForAll(read => read.Scanned))
            : throw new RefusedException("There is no telemetry to score. Expected a table with resource, timestamp, expected_mw and actual_mw.");
    }

    public void Dispose() => copies.ForEach(copy => copy.Dispose());

    private static TelemetryRead<T> ReadForgivingly<T>(TableRows rows, Func<string, T> sinkFor) where T : SampleSink
    {
        var stretches = new List<Stretch<T>>();
        var bad = TelemetryTable.Read(rows, name =>
        {
            stretches.Add(new(name, sinkFor(name), rows.File, 0));
            return stretches[^1].Sink;
        });
        return new(stretches, bad, Scanned: false);
    }

    private Input Repeatable(Input input)
    {
        FileStream? copy = null;
        return input.Open is null && Directory.Exists(input.Name) ? input : Input.Stream(input.Name, () =>
        {
            if (copy is null)
            {
                var stream = input.Open?.Invoke() ?? Unpacker.OpenFile(input.Name);
                if (input.Open is null && stream.CanSeek)
                {
                    return stream;
                }

                using (stream)
                using (var watched = new Inflow(stream, hashed: false, (_, total) => options.Progress?.Invoke(input.Name, total, null)))
                {
                    copies.Add(copy = Spool.Copy(watched, cancellation));
                }
            }

            // The reader disposes of what it opens, and the copy must outlive that.
            return new FileStream(new(copy.SafeFileHandle.DangerousGetHandle(), ownsHandle: false), FileAccess.Read, 0) { Position = 0 };
        });
    }
}
