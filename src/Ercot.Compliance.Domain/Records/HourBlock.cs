using Ercot.Compliance.Domain.Calendar;

namespace Ercot.Compliance.Domain.Records;

/// <summary>Some of 8,192 hours in a row, by their offsets. Scored hours come in long runs and unacceptable ones are few, so runs are kept.</summary>
/// <param name="Bounds">Rising, in pairs: the first offset of a run, and the first after it.</param>
internal sealed record HourBlock(ushort[] Bounds)
{
    public const int Hours = 1 << Bits;

    private const int Bits = 13;

    public static HourBlock Empty { get; } = new([]);

    public bool IsEmpty => Bounds.Length == 0;

    /// <summary>The number of the block that holds an hour.</summary>
    public static int Of(int hourNumber) => hourNumber >> Bits;

    public bool Contains(int offset) => FirstRunAfter(offset) is var run && run < Bounds.Length && Bounds[run] <= offset;

    /// <summary>The second offset is outside. Either may lie beyond the block.</summary>
    public int Count(int from, int until)
    {
        var count = 0;
        for (var run = FirstRunAfter(from); run < Bounds.Length && Bounds[run] < until; run += 2)
        {
            count += Math.Min(Bounds[run + 1], until) - Math.Max(Bounds[run], from);
        }

        return count;
    }

    public IEnumerable<int> In(int from, int until)
    {
        for (var run = FirstRunAfter(from); run < Bounds.Length && Bounds[run] < until; run += 2)
        {
            for (var offset = Math.Max(Bounds[run], from); offset < Math.Min(Bounds[run + 1], until); offset++)
            {
                yield return offset;
            }
        }
    }

    /// <param name="number">This block's. Hours of other blocks are passed over.</param>
    public HourBlock With(int number, IEnumerable<OperatingHour> added, IEnumerable<OperatingHour> removed)
    {
        // One place longer, so that the last run has an end.
        Span<byte> marks = stackalloc byte[Hours + 1];
        for (var run = 0; run < Bounds.Length; run += 2)
        {
            marks[Bounds[run]..Bounds[run + 1]].Fill(1);
        }

        Mark(marks, added, 1);
        Mark(marks, removed, 0);
        List<ushort> bounds = [];
        for (var at = 0; marks[at..].IndexOfAnyExcept((byte)(bounds.Count % 2)) is >= 0 and var length;)
        {
            bounds.Add((ushort)(at += length));
        }

        return new([.. bounds]);

        void Mark(Span<byte> all, IEnumerable<OperatingHour> hours, byte mark)
        {
            foreach (var hour in hours)
            {
                if (Of(hour.Number) == number)
                {
                    all[hour.Number & (Hours - 1)] = mark;
                }
            }
        }
    }

    public bool Equals(HourBlock? other) => other is not null && Bounds.AsSpan().SequenceEqual(other.Bounds);

    public override int GetHashCode() => Bounds.Length;

    /// <summary>The place in <see cref="Bounds"/> of the first run that ends after an offset.</summary>
    private int FirstRunAfter(int offset)
    {
        var (low, high) = (0, Bounds.Length / 2);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = Bounds[(middle * 2) + 1] > offset ? (low, middle) : (middle + 1, high);
        }

        return low * 2;
    }
}
