using System.Runtime.ExceptionServices;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Sheets;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Telemetry;
using Microsoft.Win32.SafeHandles;

namespace Ercot.Compliance.Import.Scanning;

/// <summary>
/// The fast path for telemetry: a file of plain ASCII rows, cut at line ends and scanned on several threads.
/// It never reports a fault. At anything that it is not sure of it gives up, and the forgiving reader reads the whole file.
/// </summary>
internal sealed class PlainFile(ScanPlan plan, ReadOptions options, CancellationToken cancellation)
{
    /// <summary>Null when the file is not plain; the rows are then still at the header.</summary>
    public TelemetryRead<T>? TryRead<T>(Sheet sheet, TableRows rows, Func<string, T> sinkFor) where T : SampleSink
    {
        // Beside semicolons, a mark that the first rows do not show is for the forgiving reader to judge.
        if (plan.Threads == 0 || sheet is not { File: { } file, Rows: TextRows { Offset: { } start, Separator: { } separator } text }
            || (separator == ';' && rows.Mark.Known is null) || Cut(file.SafeFileHandle, start, file.Length) is not { } cuts)
        {
            return null;
        }

        var layout = new PlainLayout(
            rows.Row.Header, (byte)separator, rows.Mark.Known, options.DayFirst, rows.Times.Clock, rows.Times.NeedsOffset(TelemetryTable.Timestamp));
        var parts = cuts.Skip(1).Select(_ => new PlainRows(layout, sinkFor)).ToArray();
        if (!Scan(sheet.Name, file.SafeFileHandle, cuts, parts) || text.Lines + parts.Sum(part => part.Lines) >= int.MaxValue - 1)
        {
            return null;
        }

        var (stretches, lines, bad, firstBadLine) = (new List<Stretch<T>>(), text.Lines, 0L, 0);
        foreach (var part in parts)
        {
            stretches.AddRange(part.Names.Sinks.Select(pair => new Stretch<T>(pair.Key, (T)pair.Value, sheet.Name, lines)));
            firstBadLine = bad == 0 ? lines + part.FirstBadLine : firstBadLine;
            bad += part.BadSamples;
            foreach (var (order, (line, value)) in part.Times.Orders)
            {
                rows.Times.Order.Observe(order, new(sheet.Name, lines + line), TelemetryTable.Timestamp, value);
            }

            lines += (int)part.Lines;
        }

        rows.JudgeWhole();
        TelemetryTable.WarnOfBadSamples(rows, bad, firstBadLine);
        return new(stretches, bad, Scanned: true);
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

    private bool Scan(string name, SafeFileHandle file, List<long> cuts, PlainRows[] parts)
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
                        options.Progress?.Invoke(name, read += taken, cuts[^1]);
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
