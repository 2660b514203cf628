using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Import.Disclosures;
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

    public (List<Stretch<T>> Stretches, long BadSamples) Read<T>(Func<string, T> sinkFor, FaultList warnings) where T : SampleSink
    {
        var (stretches, faults, bad, found) = (new List<Stretch<T>>(), new FaultList(), 0L, false);
        new TableFinder([.. KnownTables.Ours, new ScedTable()], options, faults, warnings).Read(
            inputs,
            (table, rows, sheet) =>
            {
                if (table is not TelemetryTable)
                {
                    warnings.Add(new Fault(new(sheet.Name, 0), null, null, $"Skipped. It is the {table.Name} table, not telemetry."));
                    return;
                }

                found = true;
                _ = plan;
                bad += TelemetryTable.Read(rows, name =>
                {
                    stretches.Add(new(name, sinkFor(name), sheet.Name, 0));
                    return stretches[^1].Sink;
                });
            },
            cancellation);
        faults.ThrowIfAny();
        return found
            ? (stretches, bad)
            : throw new RefusedException("There is no telemetry to score. Expected a table with resource, timestamp, expected_mw and actual_mw.");
    }

    public void Dispose() => copies.ForEach(copy => copy.Dispose());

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
                {
                    copies.Add(copy = Spool.Copy(stream, cancellation));
                }
            }

            return new FileStream(new(copy.SafeFileHandle.DangerousGetHandle(), ownsHandle: false), FileAccess.Read, 0) { Position = 0 };
        });
    }
}
