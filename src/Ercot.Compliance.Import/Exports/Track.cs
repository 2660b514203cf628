using System.Runtime.CompilerServices;

namespace Ercot.Compliance.Import.Exports;

/// <summary>Walks one tag's points in the order of time: a page at a time if they came in that order, and otherwise sorted in memory.</summary>
internal sealed class Track
{
    public const long End = long.MaxValue;

    private readonly List<Shelf> shelves;

    /// <summary>Of each point, once they have been sorted.</summary>
    private readonly int[]? shelfOf;
    private readonly Point[] points;
    private int count;
    private int index = -1;
    private int shelf;
    private int page;

    public Track(IEnumerable<Shelf> given)
    {
        shelves = [.. given.OrderBy(each => each.First).ThenBy(each => each.Last)];
        if (shelves.TrueForAll(each => each.IsOrdered) && shelves.Zip(shelves.Skip(1)).All(pair => pair.First.Last <= pair.Second.First))
        {
            points = new Point[Shelf.PagePoints];
        }
        else
        {
            (points, shelfOf) = Sorted(shelves);
            (count, shelf) = (points.Length, shelves.Count);
        }

        Advance();
    }

    /// <summary>Of the next point; <see cref="End"/> after the last.</summary>
    public long Time { get; private set; }

    public ref readonly Point Point => ref points[index];

    public Shelf From => shelves[shelfOf is null ? shelf : shelfOf[index]];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Advance() => Time = ++index < count || Turn() ? points[index].Time : End;

    private static (Point[], int[]) Sorted(List<Shelf> shelves)
    {
        var points = new Point[shelves.Sum(shelf => shelf.Count)];
        var (shelfOf, filled) = (new int[points.Length], 0);
        foreach (var (number, shelf) in shelves.Index())
        {
            shelfOf.AsSpan(filled, (int)shelf.Count).Fill(number);
            for (var page = 0; page < shelf.Pages; page++)
            {
                filled += shelf.Read(page, points.AsSpan(filled));
            }
        }

        var (times, order) = (Array.ConvertAll(points, point => point.Time), Enumerable.Range(0, points.Length).ToArray());
        Array.Sort(times, order);

        // Of the points for one instant, the first that was read stays first.
        for (int start = 0, end = 1; end <= times.Length; end++)
        {
            if (end == times.Length || times[end] != times[start])
            {
                order.AsSpan(start..end).Sort();
                start = end;
            }
        }

        return (Array.ConvertAll(order, place => points[place]), Array.ConvertAll(order, place => shelfOf[place]));
    }

    private bool Turn()
    {
        while (shelf < shelves.Count && page == shelves[shelf].Pages)
        {
            (shelf, page) = (shelf + 1, 0);
        }

        (index, count) = (0, shelf < shelves.Count ? shelves[shelf].Read(page++, points) : 0);
        return count > 0;
    }
}
