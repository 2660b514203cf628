using System.Runtime.ExceptionServices;
using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Sheets;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Telemetry;
using Ercot.Compliance.Import.Values;
using Microsoft.Win32.SafeHandles;

namespace Ercot.Compliance.Import.Scanning;

/// <summary>
/// The fast path for telemetry: a file of plain ASCII rows, cut at line ends and scanned on several threads.
/// It never reports a fault. At anything that it is not sure of it gives up, and the forgiving reader reads the whole file.
/// </summary>
internal sealed class PlainFile(ScanPlan plan, ReadOptions options, CancellationToken cancellation)
{
    /// <summary>Reads every column into an import.</summary>
    public bool TryRead(Sheet sheet, TableRows rows, FactBatch batch)
    {
        var read = TryRead(sheet, rows, _ => new SpoolSink(batch.Spool.Start()), withConditions: true);
        foreach (var (resource, sink, file, linesBefore, firstLine) in read?.Stretches ?? [])
        {
            batch.For(resource, new(file, linesBefore + firstLine)).Samples.Add(new(sink.Run, file, linesBefore));
        }

        return read is not null;
    }

    /// <summary>Null when the file is not plain; the rows are then still at the header.</summary>
    public TelemetryRead<T>? TryRead<T>(Sheet sheet, TableRows rows, Func<string, T> sinkFor, bool withConditions = false) where T : SampleSink
    {
        if (!TelemetryTable.IsPlain(rows) || TryScan(sheet, rows, layout => new PlainRows(layout, sinkFor, new(), withConditions)) is not { } parts
            || Qualities.LeaveScaleOpen(parts.Aggregate(0, (seen, part) => seen | part.Part.Verdicts)))
        {
            return null;
        }

        var (stretches, leftOut) = (new List<Stretch<T>>(), new LeftOut());
        foreach (var (part, lines) in parts)
        {
            stretches.AddRange(part.Names.Sinks.Select(one => new Stretch<T>(one.Name, (T)one.Sink, sheet.Name, lines, one.FirstLine)));
            rows.Passed(part.Rows);
            leftOut.Add(part.LeftOut, lines);
            part.Times.Tell(rows, lines);
        }

        rows.JudgeWhole();
        leftOut.Warn(rows.File, rows.Warnings);
        return new(stretches, leftOut.Count, Scanned: true);
    }

    /// <summary>The parts in their order, once each has read all its blocks; null if any gave up.</summary>
    public List<(T Part, int LinesBefore)>? TryScan<T>(Sheet sheet, TableRows rows, Func<PlainLayout, T> start) where T : class, IPlainPart
    {
        // Beside semicolons, a mark that the first rows do not show is for the forgiving reader to judge.
        if (plan.Threads == 0 || sheet is not { File: { } file, Rows: TextRows { Offset: { } offset, Separator: { } separator } text }
            || (separator == ';' && rows.Mark.Known is null) || Cut(file.SafeFileHandle, offset, file.Length) is not { } cuts)
        {
            return null;
        }

        var layout = new PlainLayout(
            rows.Row.Header, (byte)separator, rows.Mark.Known, rows.Times.DayFirst, rows.Times.Clock,
            rows.Times.NeedsOffset(TelemetryTable.Timestamp));
        var parts = cuts.Skip(1).Select(_ => start(layout)).ToArray();
        return Scan(sheet.Name, file.SafeFileHandle, cuts, parts) && text.Lines + parts.Sum(part => part.Lines) < int.MaxValue - 1
            ? [.. parts.Select((part, index) => (part, text.Lines + (int)parts.Take(index).Sum(earlier => earlier.Lines)))]
            : null;
    }

    /// <summary>The start of each part, and the file's end. Two parts to a thread even out a core that is busy elsewhere.</summary>
    private List<long>? Cut(SafeFileHandle file, long start, long end)
    {
        var count = Math.Clamp((end - start) / plan.LeastPartBytes, 1, 2 * plan.Threads);
        var (cuts, block) = (new List<long> { start }, new byte[count > 1 ? plan.BlockBytes : 0]);
        for (var part = 1; part < count; part++)
        {
            var near = start + ((end - start) / count * part);
            var lineEnd = block.AsSpan(0, RandomAccess.Read(file, block, near)).IndexOf((byte)'\n');
            if (lineEnd < 0 && near + block.Length < end)
            {
                return null;
            }

            cuts.Add(lineEnd < 0 ? end : Math.Min(end, near + lineEnd + 1));
        }

        return [.. cuts, end];
    }

    private bool Scan(string name, SafeFileHandle file, List<long> cuts, IPlainPart[] parts)
    {
        var (read, gate) = (cuts[0], new Lock());
        try
        {
            return Parallel.For(0, parts.Length, new() { MaxDegreeOfParallelism = plan.Threads }, (part, loop) =>
            {
                var block = new Block((int)Math.Clamp(cuts[part + 1] - cuts[part], 1, plan.BlockBytes));
                for (var at = cuts[part]; at < cuts[part + 1] && !loop.ShouldExitCurrentIteration;)
                {
                    cancellation.ThrowIfCancellationRequested();
                    var taken = block.Load(file, at, cuts[part + 1]);
                    if (taken == 0 || !parts[part].TryRead(block))
                    {
                        loop.Stop();
                        return;
                    }

                    at += taken;
                    lock (gate)
                    {
                        options.Progress?.Invoke(Headway.Reading(name, parts.Sum(each => each.Lines), read += taken, cuts[^1]));
                    }
                }
            }).IsCompleted;
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Throw(errors.InnerExceptions[0]);
            throw;
        }
    }
}
