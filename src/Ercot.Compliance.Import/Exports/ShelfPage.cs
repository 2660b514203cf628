using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Ercot.Compliance.Domain.Batches;

namespace Ercot.Compliance.Import.Exports;

/// <summary>Points on disk. Where they fit, they are kept as small steps: a join spends most of its time moving bytes.</summary>
/// <param name="Unit">Of the steps' values; 0 for a page of whole points.</param>
internal readonly record struct ShelfPage(long Offset, Point First, int Unit)
{
    /// <summary>Power goes in watts. Frequencies, flags and statuses are small enough as they are.</summary>
    private const int Million = 1_000_000;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ShelfPage Write(SampleSpool spool, ReadOnlySpan<Point> points)
    {
        Span<Step> steps = stackalloc Step[points.Length];
        var (before, unit) = (points[0], points[0].Value is > -Million * 100 and < Million * 100 and not 0 ? 1 : Million);
        for (var index = 0; index < points.Length; index++)
        {
            var point = points[index];
            var step = steps[index] = new(
                (ushort)(point.Time - before.Time), (ushort)(point.Line - before.Line), (int)(unit == 1 ? point.Value : point.Value / Million));
            var read = step.From(before, unit);
            if (read.Time != point.Time | read.Value != point.Value | read.Line != point.Line)
            {
                return new(spool.Write(MemoryMarshal.AsBytes(points)), default, 0);
            }

            before = point;
        }

        return new(spool.Write(MemoryMarshal.AsBytes(steps)), points[0], unit);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(SampleSpool spool, Span<Point> points)
    {
        Span<Step> steps = stackalloc Step[Unit == 0 ? 0 : points.Length];
        spool.Read(Offset, Unit == 0 ? MemoryMarshal.AsBytes(points) : MemoryMarshal.AsBytes(steps));
        var point = First;
        for (var index = 0; index < steps.Length; index++)
        {
            points[index] = point = steps[index].From(point, Unit);
        }
    }

    private readonly record struct Step(ushort Milliseconds, ushort Lines, int Units)
    {
        public Point From(Point before, int unit) => new(before.Time + Milliseconds, (long)Units * unit, before.Line + Lines);
    }
}
