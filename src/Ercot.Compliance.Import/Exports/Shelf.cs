using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Exports;

/// <param name="Value">Microwatts, microhertz, 1 or 0 for a flag, the number of a status, or <see cref="Bad"/>.</param>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly record struct Point(long Time, long Value, int Line)
{
    public const long Bad = long.MinValue;
}

/// <summary>One tag's points from one stretch of one file. They wait on disk, since the tags that they are joined with may come last.</summary>
internal sealed class Shelf(SampleSpool spool, string file)
{
    public const int PagePoints = 512;

    private readonly List<ShelfPage> pages = [];
    private Point[] page = new Point[8];
    private int filled;
    private PowerRange range = new();

    public string File => file;

    /// <summary>Its lines count from the start of its stretch.</summary>
    public int LinesBefore { get; set; }

    public long Count { get; private set; }

    public long First { get; private set; } = long.MaxValue;

    public long Last { get; private set; } = long.MinValue;

    public bool IsOrdered { get; private set; } = true;

    /// <summary>Of the values that are neither bad nor written as sentinels.</summary>
    public PowerRange Range => range;

    /// <summary>The values that are written as sentinels, and could be true.</summary>
    public Dictionary<long, (string Text, int Line, long Count)> Doubts { get; } = [];

    public int Pages => (int)((Count + PagePoints - 1) / PagePoints);

    public Source SourceOf(int line) => new(file, line + LinesBefore);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(long time, long value, int line, bool isOrdinary)
    {
        if (filled == page.Length)
        {
            MakeRoom();
        }

        if (isOrdinary)
        {
            range.Add(value);
        }

        IsOrdered &= time >= Last;
        (First, Last) = (Math.Min(First, time), Math.Max(Last, time));
        page[filled++] = new(time, value, line);
        Count++;
    }

    /// <summary>No more will come. A few points are not worth a trip to the disk.</summary>
    public void Finish()
    {
        if (pages.Count > 0 && filled > 0)
        {
            Spill();
            page = [];
        }
    }

    /// <summary>Returns how many points the page has.</summary>
    public int Read(int number, Span<Point> points)
    {
        points = points[..(int)Math.Min(PagePoints, Count - ((long)number * PagePoints))];
        if (number < pages.Count)
        {
            pages[number].Read(spool, points);
        }
        else
        {
            page.AsSpan(0, filled).CopyTo(points);
        }

        return points.Length;
    }

    private void MakeRoom()
    {
        if (page.Length < PagePoints)
        {
            Array.Resize(ref page, 8 * page.Length);
        }
        else
        {
            Spill();
        }
    }

    private void Spill()
    {
        pages.Add(ShelfPage.Write(spool, page.AsSpan(0, filled)));
        filled = 0;
    }
}
